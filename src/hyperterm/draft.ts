// Builders say what each gate does in each mode, and leave the naming of functional variables to the end.
import {
  forEachNode,
  type Hyperterm,
  type HypertermLeaf,
  type HypertermNode,
  isGate,
  joinAll,
  negate,
  type Operation,
  relabel,
} from './hyperterm.js';
import { fewestNots } from './negations.js';

/** One character for each mode: "&" or "|". */
export type Column = string;

export interface DraftGate {
  readonly column: Column;
  readonly left: Draft;
  readonly right: Draft;
}

export type Draft = HypertermLeaf | DraftGate;

export function isDraftGate(draft: Draft): draft is DraftGate {
  return typeof draft === 'object' && 'column' in draft;
}

export function columnOf(ops: readonly Operation[]): Column {
  return ops.map((op) => (op === 'and' ? '&' : '|')).join('');
}

export function joinDrafts(column: Column, operands: readonly Draft[]): Draft {
  return joinAll(operands, (left, right) => ({ column, left, right }));
}

const changes = (column: Column): boolean => column.includes('&') && column.includes('|');

export function draftHypergates(draft: Draft): number {
  if (!isDraftGate(draft)) return 0;
  return Number(changes(draft.column)) + draftHypergates(draft.left) + draftHypergates(draft.right);
}

const dualOf = (column: Column): Column => column.replace(/./g, (sign) => (sign === '&' ? '|' : '&'));

/** The draft or its complement with the fewest NOT gates, and each gate's column as its `op`. */
function placeNots(draft: Draft, negated: boolean): HypertermNode {
  if (!isDraftGate(draft)) return negated ? negate(draft) : draft;
  const [left, right] = [fewestNots(draft.left), fewestNots(draft.right)];
  const below = (dual: boolean): number => left[Number(dual)] + right[Number(dual)];
  const dual = below(!negated) + 1 < below(negated) ? !negated : negated;
  const gate = {
    op: dual ? dualOf(draft.column) : draft.column,
    left: placeNots(draft.left, dual),
    right: placeNots(draft.right, dual),
  };
  return dual === negated ? gate : negate(gate);
}

/** A gate that never changes becomes fixed, and gates that always agree share a functional variable. */
export function finishDraft(draft: Draft, inputs: readonly string[], modeCount: number): Hyperterm {
  const placed = placeNots(draft, false);
  const columns = new Set<Column>();
  forEachNode(placed, (node) => {
    if (isGate(node) && changes(node.op)) columns.add(node.op);
  });
  // In this order a canonical tree gets the paper's names: Fi is OR in the first i modes.
  const names = new Map([...columns].sort().map((column, index) => [column, `F${index + 1}`]));
  const operation = (column: Column, mode: number): Operation => (column[mode] === '&' ? 'and' : 'or');
  const tree = relabel(placed, { op: (column) => names.get(column) ?? operation(column, 0) });
  const modes = Array.from({ length: modeCount }, (_, mode) =>
    Object.fromEntries([...names].map(([column, variable]) => [variable, operation(column, mode)])),
  );
  return { inputs, tree, modes };
}
