import { type BooleanFunction, createFunction, MAX_INPUTS } from '../logic/boolean-function.js';
import { and, inputTable, not, or, type TruthTable } from '../logic/truth-table.js';
import { badInput, checkAtMost } from '../support/atlas-error.js';
import {
  type Hyperterm,
  type HypertermLeaf,
  type HypertermMode,
  type HypertermNode,
  isGate,
  isLeaf,
  isOperation,
  type Operation,
  relabel,
} from './hyperterm.js';
import { printHyperterm } from './print.js';

export function checkInputCount(count: number): void {
  checkAtMost(count, MAX_INPUTS, `Terms are evaluated on at most ${MAX_INPUTS} inputs, not ${count}.`);
}

/** Looks up the truth table of a leaf. The tables are shared: do not write to them. */
export function leafTables(inputCount: number): (leaf: HypertermLeaf) => TruthTable {
  checkInputCount(inputCount);
  const plain = Array.from({ length: inputCount }, (_, input) => inputTable(inputCount, input));
  const negated = plain.map((table) => not(table, inputCount));
  return (leaf: HypertermLeaf): TruthTable => (typeof leaf === 'number' ? plain[leaf] : negated[leaf.not]);
}

/** The function of a term that has no functional variables. */
export function termFunction(inputs: readonly string[], term: HypertermNode): BooleanFunction {
  const tableOfLeaf = leafTables(inputs.length);
  const evaluate = (node: HypertermNode): TruthTable => {
    if (isLeaf(node)) return tableOfLeaf(node);
    if (!isGate(node)) return not(evaluate(node.not), inputs.length);
    return (node.op === 'and' ? and : or)(evaluate(node.left), evaluate(node.right));
  };
  return createFunction(inputs, evaluate(term));
}

function operationIn(mode: HypertermMode, op: string): Operation {
  const chosen = isOperation(op) ? op : mode[op];
  if (isOperation(chosen)) return chosen;
  throw badInput(`The mode must set ${op} to "and" or "or".`);
}

export function substituteTree(node: HypertermNode, mode: HypertermMode): HypertermNode {
  return relabel(node, { op: (op) => operationIn(mode, op) });
}

/** The term that a mode leaves, and its function. A number is an index into `modes`, from 0. */
export function substitute(
  hyperterm: Hyperterm,
  mode: HypertermMode | number,
): { readonly term: string; readonly fn: BooleanFunction } {
  const { inputs, modes } = hyperterm;
  const chosen = typeof mode === 'number' ? modes[mode] : mode;
  if (!chosen) throw badInput(`The hyperterm has ${modes.length} modes: none has index ${mode}.`);
  const tree = substituteTree(hyperterm.tree, chosen);
  return { term: printHyperterm({ inputs, tree }), fn: termFunction(inputs, tree) };
}
