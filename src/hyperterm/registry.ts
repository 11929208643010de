import { type AnyAlgorithm, findByName } from '../support/algorithm.js';
import { notApplicable } from '../support/atlas-error.js';
import type { Deadline } from '../support/deadline.js';
import { type Allocation, canonicalCounts, canonicalTree, type Occupancy } from './canonical-tree.js';
import { divideAndConquer } from './divide-and-conquer.js';
import type { Draft } from './draft.js';
import { leastTree, MAX_SEARCHED_LEAVES } from './exact.js';
import type { HypertermCounts, Term } from './hyperterm.js';
import { bestOccupancy, solveAllocation } from './integer-program.js';
import { overlay } from './overlay.js';
import type { NormalProblem, ResolvedProblem } from './problem.js';
import { recursiveAllocator, recursiveOccupancy } from './recursive-allocation.js';

/** A tree, or only the counts of one with the reason. `timedOut` says that more time may change it. */
export type Built = { readonly timedOut?: boolean; readonly message?: string } & (
  | { readonly draft: Draft; readonly optimal?: boolean }
  | { readonly counts: HypertermCounts }
);

export interface HypertermAlgorithm extends AnyAlgorithm {
  readonly kinds: readonly NormalProblem['kind'][];
  readonly build: (problem: ResolvedProblem, deadline: Deadline) => Built | Promise<Built>;
}

/** As far as the paper built its trees. */
const MAX_CANONICAL_UNITS = 15;

const ksOf = ({ targets }: ResolvedProblem): number[] =>
  targets.flatMap((target) => ('k' in target ? [target.k] : []));

const termsOf = ({ targets }: ResolvedProblem): Term[] =>
  targets.flatMap((target) => ('term' in target ? [target.term] : []));

async function buildCanonical(
  problem: ResolvedProblem,
  allocate: (units: number, k: number) => Promise<Allocation | null>,
  occupancy: (units: number, k: number) => Occupancy,
): Promise<Built> {
  const units = problem.inputs.length;
  const ks = ksOf(problem);
  const unbuilt = (reason: string): Built => ({
    counts: canonicalCounts(units, ks, occupancy),
    message: `${reason} The counts are calculated, assuming that every integer program reaches its bound. divide-and-conquer gives a far smaller tree.`,
  });
  if (units > MAX_CANONICAL_UNITS)
    return unbuilt(`Canonical trees are built for at most ${MAX_CANONICAL_UNITS} units.`);
  const allocations: Allocation[] = [];
  for (let k = 1; k < units; k++) {
    const allocation = await allocate(units, k);
    if (!allocation) return { ...unbuilt('Time ran out before the tree was built.'), timedOut: true };
    allocations.push(allocation);
  }
  return { draft: canonicalTree(units, ks, allocations) };
}

async function buildLeast(problem: ResolvedProblem, deadline: Deadline): Promise<Built> {
  const start =
    problem.problem.kind === 'terms'
      ? overlay(termsOf(problem))
      : divideAndConquer(problem.inputs.length, ksOf(problem));
  const least = await leastTree(problem, start, deadline);
  if (least.optimal)
    return least.timedOut
      ? { ...least, message: 'No tree has fewer gates, but one may have fewer hypergates: time ran out.' }
      : least;
  const reason = least.timedOut
    ? 'Time ran out'
    : `The search covers trees of up to ${MAX_SEARCHED_LEAVES} leaves and inputs`;
  return { ...least, message: `${reason}, so a smaller tree may exist.` };
}

const halving: HypertermAlgorithm = {
  name: 'divide-and-conquer',
  version: 2,
  description: 'A non-canonical tree that splits the units in two and shares slots between the modes.',
  kinds: ['k-out-of-n'],
  build: (problem) => ({ draft: divideAndConquer(problem.inputs.length, ksOf(problem)) }),
};

const overlaying: HypertermAlgorithm = {
  name: 'overlay',
  version: 3,
  description: 'A construction for any terms: those of one shape share a tree, and idle trees are silenced.',
  kinds: ['terms'],
  build: (problem) => ({ draft: overlay(termsOf(problem)) }),
};

/** The default for a kind of problem is the first that takes it. */
export const hypertermAlgorithms: readonly HypertermAlgorithm[] = [
  halving,
  {
    name: 'integer-program',
    version: 1,
    description: 'The canonical hypertree, with combinations allocated by an integer program on HiGHS.',
    source: 'melkonian',
    kinds: ['k-out-of-n'],
    build: (problem, deadline) =>
      buildCanonical(problem, (units, k) => solveAllocation(units, k, deadline), bestOccupancy),
  },
  {
    name: 'recursive-allocation',
    version: 1,
    description:
      'The canonical hypertree, allocated by recursion, with the integer program for the special case.',
    source: 'melkonian',
    kinds: ['k-out-of-n'],
    build: (problem, deadline) => buildCanonical(problem, recursiveAllocator(deadline), recursiveOccupancy),
  },
  {
    name: 'exact',
    version: 2,
    uses: [halving, overlaying],
    description: 'The tree of fewest gates, proved by SAT when it is small. It starts from a construction.',
    kinds: ['terms', 'k-out-of-n'],
    build: buildLeast,
  },
  overlaying,
];

export function hypertermAlgorithm(kind: NormalProblem['kind'], name?: string): HypertermAlgorithm {
  const suitable = hypertermAlgorithms.filter(({ kinds }) => kinds.includes(kind));
  const algorithm = findByName(name === undefined ? suitable : hypertermAlgorithms, 'hyperterm', name);
  if (suitable.includes(algorithm)) return algorithm;
  const names = suitable.map((other) => other.name).join(', ');
  throw notApplicable(`${name} does not take ${kind} problems. Choose from: ${names}.`);
}
