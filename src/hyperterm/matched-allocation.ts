// A starting point for the integer program, found as in bipartite matching: each (k+1)-combination in turn
// takes two k-combinations along augmenting paths, or none.
import { type Allocation, childrenOf, combinations, parentsOf } from './canonical-tree.js';

/** Null if a k-combination is left with no populated (k+1)-combination to join. */
export function matchedAllocation(units: number, k: number): Allocation | null {
  const allocation = new Map<number, number>();
  const children = combinations(units, k);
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
  for (const parent of combinations(units, k + 1)) {
    if (children.length - allocation.size < 2) break;
    if (!augment(parent) || augment(parent)) continue;
    for (const child of childrenOf(parent)) if (allocation.get(child) === parent) allocation.delete(child);
  }
  const populated = new Set(allocation.values());
  for (const child of children.filter((left) => !allocation.has(left))) {
    const parent = parentsOf(child, units).find((other) => populated.has(other));
    if (parent === undefined) return null;
    allocation.set(child, parent);
  }
  return allocation;
}
