// By De Morgan's laws a NOT moves through a gate, and turns AND into OR on its way. So the builders work on trees
// that negate inputs only, and the NOT gates are placed last, where the fewest will do.
import { type HypertermLeaf, type HypertermNode, isGate, opposite, type Term } from './hyperterm.js';

/** A tree that negates inputs only, whatever its gates are. */
export type Branching = HypertermLeaf | { readonly left: Branching; readonly right: Branching };

/** The same function, negating inputs only. The tree must have no functional variable. */
export function pushNegations(node: HypertermNode, negated: boolean = false): Term {
  if (typeof node === 'number') return negated ? { not: node } : node;
  if (!isGate(node)) return pushNegations(node.not, !negated);
  const op = node.op === 'and' ? 'and' : 'or';
  return {
    op: negated ? opposite(op) : op,
    left: pushNegations(node.left, negated),
    right: pushNegations(node.right, negated),
  };
}

/** The fewest NOT gates that give the tree, and its complement. */
export function fewestNots(tree: Branching): readonly [plain: number, complement: number] {
  if (typeof tree === 'number') return [0, 1];
  if ('not' in tree) return [1, 0];
  const [left, right] = [fewestNots(tree.left), fewestNots(tree.right)];
  const [plain, complement] = [left[0] + right[0], left[1] + right[1]];
  return [Math.min(plain, complement + 1), Math.min(complement, plain + 1)];
}

function binaryGates(tree: Branching): number {
  return typeof tree === 'number' || 'not' in tree ? 0 : 1 + binaryGates(tree.left) + binaryGates(tree.right);
}

/** The tree's gates once its NOT gates are placed. */
export function placedGates(tree: Branching): number {
  return binaryGates(tree) + fewestNots(tree)[0];
}
