// Spends a tree's don't-cares. Going down from the root, each gate knows on which inputs it decides the
// output in each mode. A gate that one operand can replace there is dropped. Where AND and OR agree
// there, the mode is free, and the freedom goes to making the gate fixed or to reusing a variable.
import { and, andNot, fullTable, or, type TruthTable, wordCount } from '../logic/truth-table.js';
import { type Column, type Draft, draftGates, isDraftGate } from './draft.js';
import type { HypertermLeaf } from './hyperterm.js';
import { leafTables } from './substitute.js';

/** A pass holds a truth table for each gate and mode. This many words take about a third of a second. */
const MAX_WORDS = 4_000_000;

interface Valued {
  readonly draft: Draft;
  /** By mode. */
  readonly values: readonly TruthTable[];
  readonly operands?: readonly [Valued, Valued];
}

function agree(a: TruthTable, b: TruthTable, care: TruthTable): boolean {
  for (let at = 0; at < care.length; at++) if ((a[at] ^ b[at]) & care[at]) return false;
  return true;
}

function gate(column: Column, left: Valued, right: Valued): Valued {
  const values = left.values.map((table, mode) =>
    (column[mode] === '&' ? and : or)(table, right.values[mode]),
  );
  return { draft: { column, left: left.draft, right: right.draft }, values, operands: [left, right] };
}

function pass(root: Valued, everywhere: readonly TruthTable[]): Valued {
  const columns = new Set(['&', '|'].map((sign) => sign.repeat(everywhere.length)));
  const visit = (node: Valued, care: readonly TruthTable[]): Valued => {
    const { draft, operands } = node;
    if (!operands || !isDraftGate(draft)) return node;
    const enough = operands.find(({ values }) =>
      care.every((set, mode) => agree(values[mode], node.values[mode], set)),
    );
    if (enough) return visit(enough, care);
    const free = care.map((set, mode) => agree(operands[0].values[mode], operands[1].values[mode], set));
    const fits = (other: Column): boolean =>
      free.every((isFree, mode) => isFree || other[mode] === draft.column[mode]);
    const column = [...columns].find(fits) ?? draft.column;
    columns.add(column);
    const beside = (other: Valued): TruthTable[] =>
      care.map((set, mode) => (column[mode] === '&' ? and : andNot)(set, other.values[mode]));
    const left = visit(operands[0], beside(operands[1]));
    return gate(column, left, visit(operands[1], beside(left)));
  };
  return visit(root, everywhere);
}

/** The same function in every mode, from no more gates. A tree too large for its tables is left as it is. */
export function simplify(draft: Draft, inputCount: number, modeCount: number): Draft {
  // A table of few words costs as much as one of 16, for its allocation.
  const words = draftGates(draft) * modeCount * Math.max(16, wordCount(inputCount));
  if (words > MAX_WORDS || inputCount > 16) return draft;
  const tableOfLeaf = leafTables(inputCount);
  const everywhere: TruthTable[] = Array(modeCount).fill(fullTable(inputCount));
  const leaf = (node: HypertermLeaf): Valued => ({
    draft: node,
    values: everywhere.map(() => tableOfLeaf(node)),
  });
  const evaluate = (node: Draft): Valued =>
    isDraftGate(node) ? gate(node.column, evaluate(node.left), evaluate(node.right)) : leaf(node);
  let current = evaluate(draft);
  for (let spent = words; ; spent += words) {
    const next = pass(current, everywhere);
    if (draftGates(next.draft) === draftGates(current.draft) || spent > 2 * MAX_WORDS) return next.draft;
    current = next;
  }
}
