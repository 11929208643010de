// A starting point for the integer program, found as in bipartite matching: a (k+1)-combination takes two
// k-combinations along augmenting paths, or none.

import { type Random, seededRandom } from '../support/random.js';
import { shuffle } from '../support/shuffle.js';
import { type Allocation, childrenOf, combinations, parentsOf } from './canonical-tree.js';

const ATTEMPTS = 20;

/** Null if a k-combination is left with no populated (k+1)-combination to join. */
function attempt(units: number, k: number, random: Random): Allocation | null {
  const allocation = new Map<number, number>();
  const populated = new Set<number>();
  const [children, parents] = [k, k + 1].map((size) => shuffle(combinations(units, size), random));
  /** Gives `parent` one more child. Whoever loses a child on the way gets another. */
  const augment = (parent: number): boolean => {
    const cameBy = new Map<number, { readonly taker: number; readonly child: number } | null>([
      [parent, null],
    ]);
    for (const taker of cameBy.keys()) {
      for (const child of childrenOf(taker)) {
        const holder = allocation.get(child);
        if (holder === undefined) {
          allocation.set(child, taker);
          for (let step = cameBy.get(taker); step; step = cameBy.get(step.taker))
            allocation.set(step.child, step.taker);
          return true;
        }
        if (!cameBy.has(holder)) cameBy.set(holder, { taker, child });
      }
    }
    return false;
  };
  const populate = (parent: number): boolean => {
    if (populated.has(parent) || children.length - allocation.size < 2) return false;
    if (augment(parent) && augment(parent)) return Boolean(populated.add(parent));
    for (const child of childrenOf(parent)) if (allocation.get(child) === parent) allocation.delete(child);
    return false;
  };
  // With an odd count one parent takes three. Left to the end, the odd child may have none to join.
  if (children.length % 2 === 1 && populate(parents[0])) augment(parents[0]);
  for (const child of children)
    if (!allocation.has(child)) shuffle(parentsOf(child, units), random).some(populate);
  for (const parent of parents) populate(parent);
  for (const child of children.filter((left) => !allocation.has(left))) {
    const parent = parentsOf(child, units).find((other) => populated.has(other));
    if (parent === undefined) return null;
    allocation.set(child, parent);
  }
  return allocation;
}

/** An allocation that populates `wanted` combinations, or null if none of a few random orders gives one. */
export function matchedAllocation(units: number, k: number, wanted: number): Allocation | null {
  const random = seededRandom(1);
  for (let tried = 0; tried < ATTEMPTS; tried++) {
    const allocation = attempt(units, k, random);
    if (allocation && new Set(allocation.values()).size === wanted) return allocation;
  }
  return null;
}
