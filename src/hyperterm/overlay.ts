// A hyperterm for any terms. Terms that differ only in their operations share one tree. The trees are
// joined by OR, and an idle one is silenced: all its gates become AND, and where that is not enough it is
// ANDed with a guard, a product that implies every term. When it is active, OR absorbs the guard.
// Terms that are partly alike share their top gates, and are told apart only further down.
import { columnOf, type Draft, joinDrafts } from './draft.js';
import {
  forEachNode,
  type HypertermLeaf,
  inputOf,
  isGate,
  isLeaf,
  type Term,
  type TermGate,
} from './hyperterm.js';
import { placedGates } from './negations.js';
import { simplify } from './simplify.js';

/** Each level of shared gates costs one more pass over the terms. */
const MAX_SHARED_DEPTH = 6;

/** The term with operands in a fixed order, and a key that is equal for terms that can share a tree. */
function skeleton(node: Term): { readonly key: string; readonly term: Term } {
  if (!isGate(node)) return { key: JSON.stringify(node), term: node };
  const [left, right] = [skeleton(node.left), skeleton(node.right)].sort((p, q) => (p.key < q.key ? -1 : 1));
  return { key: `(${left.key} ${right.key})`, term: { op: node.op, left: left.term, right: right.term } };
}

/** One tree for terms of one skeleton, listed by mode with null where the tree is idle. */
function superimpose(nodes: readonly (Term | null)[]): Draft {
  const sample = nodes.find((node) => node !== null) as Term;
  if (!isGate(sample)) return sample;
  const gates = nodes.map((node) => (node !== null && isGate(node) ? node : null));
  return {
    column: gates.map((gate) => (gate?.op === 'or' ? '|' : '&')).join(''),
    left: superimpose(gates.map((gate) => gate?.left ?? null)),
    right: superimpose(gates.map((gate) => gate?.right ?? null)),
  };
}

function literalsOf(terms: readonly Term[]): HypertermLeaf[] {
  const literals = new Map<string, HypertermLeaf>();
  for (const term of terms) {
    forEachNode(term, (node) => {
      if (isLeaf(node)) literals.set(JSON.stringify(node), node);
    });
  }
  return [...literals.values()];
}

/** An input and its negation, if both are there: their product is 0. */
function contradiction(literals: readonly HypertermLeaf[]): HypertermLeaf[] | undefined {
  const negated = literals.find((leaf) => typeof leaf !== 'number' && literals.includes(leaf.not));
  return negated === undefined ? undefined : [inputOf(negated), negated];
}

function sideBySide(terms: readonly Term[]): Draft {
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
  return joinDrafts('|'.repeat(terms.length), trees);
}

/** Each gate with its operands in the order that has more literals in common with the first gate's. */
function aligned(gates: readonly TermGate[]): TermGate[] {
  const apart = (a: Term, b: Term): number => literalsOf([a, b]).length;
  const [first] = gates;
  return gates.map(({ op, left, right }) =>
    apart(first.left, left) + apart(first.right, right) <= apart(first.left, right) + apart(first.right, left)
      ? { op, left, right }
      : { op, left: right, right: left },
  );
}

function merged(terms: readonly Term[], depth: number): Draft {
  const separate = sideBySide(terms);
  if (depth === MAX_SHARED_DEPTH || !terms.every(isGate)) return separate;
  const gates = aligned(terms);
  const shared: Draft = {
    column: columnOf(gates.map(({ op }) => op)),
    left: merged(
      gates.map(({ left }) => left),
      depth + 1,
    ),
    right: merged(
      gates.map(({ right }) => right),
      depth + 1,
    ),
  };
  return placedGates(shared) < placedGates(separate) ? shared : separate;
}

export function overlay(terms: readonly Term[]): Draft {
  return simplify(merged(terms, 0), terms.length);
}
