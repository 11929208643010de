import { AtlasError } from '../support/atlas-error.js';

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
  /** For finding by SAT which inputs a file's wide outputs depend on. */
  supportSeconds: 10,
} as const;

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new AtlasError('LIMIT_EXCEEDED', `Too many ${what}: the limit is ${limit}.`, { limit });
}

export type Spend = (work: number) => void;

export function workBudget(): Spend {
  let spent = 0;
  return (work: number): void => {
    spent += work;
    if (spent <= READ_LIMITS.work) return;
    throw new AtlasError(
      'LIMIT_EXCEEDED',
      `Reading this file takes more than the limit of ${READ_LIMITS.work} steps. Split it, or read one output at a time.`,
      { limit: READ_LIMITS.work },
    );
  };
}
