// Builders say what each gate does in each mode, and leave the naming of functional variables to the end.
import {
  type Hyperterm,
  type HypertermLeaf,
  type HypertermNode,
  joinAll,
  type Operation,
} from './hyperterm.js';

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

export function draftGates(draft: Draft): number {
  if (isDraftGate(draft)) return 1 + draftGates(draft.left) + draftGates(draft.right);
  return typeof draft === 'number' ? 0 : 1;
}

const changes = (column: Column): boolean => column.includes('&') && column.includes('|');

export function draftHypergates(draft: Draft): number {
  if (!isDraftGate(draft)) return 0;
  return Number(changes(draft.column)) + draftHypergates(draft.left) + draftHypergates(draft.right);
}

/** A gate that never changes becomes fixed, and gates that always agree share a functional variable. */
export function finishDraft(draft: Draft, inputs: readonly string[], modeCount: number): Hyperterm {
  const columns = new Set<Column>();
  const collect = (node: Draft): void => {
    if (!isDraftGate(node)) return;
    if (changes(node.column)) columns.add(node.column);
    collect(node.left);
    collect(node.right);
  };
  collect(draft);
  // In this order a canonical tree gets the paper's names: Fi is OR in the first i modes.
  const names = new Map([...columns].sort().map((column, index) => [column, `F${index + 1}`]));
  const operation = (column: Column, mode: number): Operation => (column[mode] === '&' ? 'and' : 'or');
  const name = (node: Draft): HypertermNode =>
    isDraftGate(node)
      ? {
          op: names.get(node.column) ?? operation(node.column, 0),
          left: name(node.left),
          right: name(node.right),
        }
      : node;
  const modes = Array.from({ length: modeCount }, (_, mode) =>
    Object.fromEntries([...names].map(([column, variable]) => [variable, operation(column, mode)])),
  );
  return { inputs, tree: name(draft), modes };
}
