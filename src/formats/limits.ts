import { checkAtMost } from '../support/atlas-error.js';

/** What a reader accepts. `docs/formats.md` states these to users. */
export const READ_LIMITS = {
  characters: 64 * 2 ** 20,
  lines: 2 ** 21,
  wordsOnLine: 2 ** 17,
  declaredInputs: 2 ** 16,
  renamedInputs: 1024,
  outputs: 4096,
  /** A truth table may list a few inputs that its function does not depend on. */
  tableInputs: 24,
  /** Named nets and gates together. */
  nodes: 1_000_000,
  busWidth: 2 ** 16,
  nameLength: 256,
  /** Parentheses and negations around one operand. Formulas are walked recursively. */
  nesting: 200,
  expressionCharacters: 2 ** 20,
  /** Literals in a file's cubes or gates, or cells in its table. Bounds the memory of the parsed form. */
  terms: 8_000_000,
  /** Truth-table words computed for one file: a few seconds. */
  work: 600_000_000,
} as const;

export function checkLimit(count: number, limit: number, what: string): void {
  checkAtMost(count, limit, `Too many ${what}: the limit is ${limit}.`);
}

export type Spend = (work: number) => void;

export function workBudget(): Spend {
  const message = `Reading this file takes more than the limit of ${READ_LIMITS.work} steps. Split it, or read one output at a time.`;
  let spent = 0;
  return (work: number): void => {
    spent += work;
    checkAtMost(spent, READ_LIMITS.work, message);
  };
}
