// A hyperterm for any terms. Terms that differ only in their operations share one tree. The trees are
// joined by OR, and an idle one is silenced: all its gates become AND, and where that is not enough it is
// ANDed with a guard, a product that implies every term. When it is active, OR absorbs the guard.
import { type Draft, joinDrafts } from './draft.js';
import { forEachNode, type HypertermLeaf, type HypertermNode, inputOf, isGate } from './hyperterm.js';
import { simplify } from './simplify.js';

/** The term with operands in a fixed order, and a key that is equal for terms that can share a tree. */
function skeleton(node: HypertermNode): { readonly key: string; readonly term: HypertermNode } {
  if (!isGate(node)) return { key: JSON.stringify(node), term: node };
  const [left, right] = [skeleton(node.left), skeleton(node.right)].sort((p, q) => (p.key < q.key ? -1 : 1));
  return { key: `(${left.key} ${right.key})`, term: { op: node.op, left: left.term, right: right.term } };
}

/** One tree for terms of one skeleton, listed by mode with null where the tree is idle. */
function superimpose(nodes: readonly (HypertermNode | null)[]): Draft {
  const sample = nodes.find((node) => node !== null) as HypertermNode;
  if (!isGate(sample)) return sample;
  const gates = nodes.map((node) => (node !== null && isGate(node) ? node : null));
  return {
    column: gates.map((gate) => (gate?.op === 'or' ? '|' : '&')).join(''),
    left: superimpose(gates.map((gate) => gate?.left ?? null)),
    right: superimpose(gates.map((gate) => gate?.right ?? null)),
  };
}

export function literalsOf(terms: readonly HypertermNode[]): HypertermLeaf[] {
  const literals = new Map<string, HypertermLeaf>();
  for (const term of terms) {
    forEachNode(term, (node) => {
      if (!isGate(node)) literals.set(JSON.stringify(node), node);
    });
  }
  return [...literals.values()];
}

/** An input and its negation, if both are there: their product is 0. */
function contradiction(literals: readonly HypertermLeaf[]): HypertermLeaf[] | undefined {
  const negated = literals.find((leaf) => typeof leaf !== 'number' && literals.includes(leaf.not));
  return negated === undefined ? undefined : [inputOf(negated), negated];
}

export function overlay(terms: readonly HypertermNode[], inputCount: number): Draft {
  const skeletons = terms.map(skeleton);
  const literals = literalsOf(terms);
  const guard = joinDrafts('&'.repeat(terms.length), contradiction(literals) ?? literals);
  const trees = [...new Set(skeletons.map(({ key }) => key))].map((key): Draft => {
    const active = skeletons.map((other) => (other.key === key ? other.term : null));
    const tree = superimpose(active);
    const own = literalsOf(active.filter((term) => term !== null));
    if (own.length === literals.length || contradiction(own)) return tree;
    return { column: active.map((term) => (term === null ? '&' : '|')).join(''), left: tree, right: guard };
  });
  return simplify(joinDrafts('|'.repeat(terms.length), trees), inputCount, terms.length);
}
