// Melkonian's recursive allocation (section 4.4, method 2). Combinations without the last unit are
// placed as for one unit fewer, and those with it as the (k-1)-combinations were.
import type { Deadline } from '../support/deadline.js';
import { type Allocation, combinations, type Occupancy } from './canonical-tree.js';
import { bestOccupancy, solveAllocation } from './integer-program.js';

/**
 * The paper's special case, in which one half of the recursion has combinations to spare and the other
 * has too few: C(n, k-1) / C(n, k) < 2 < C(n, k) / C(n, k+1) for n = units - 1. Single units have nothing
 * to recur on, so they count as special too.
 */
function needsProgram(units: number, k: number): boolean {
  return k === 1 || (k < 2 * (units - k) && k + 1 > 2 * (units - 1 - k));
}

/** Allocates one level at a time, remembering the smaller cases. Null when the deadline comes first. */
export function recursiveAllocator(
  deadline: Deadline,
): (units: number, k: number) => Promise<Allocation | null> {
  const known = new Map<string, Allocation | null>();
  const compute = async (units: number, k: number): Promise<Allocation | null> => {
    if (k === units - 1) return new Map(combinations(units, k).map((child) => [child, 2 ** units - 1]));
    if (needsProgram(units, k)) return solveAllocation(units, k, deadline);
    const without = await allocate(units - 1, k);
    const smaller = await allocate(units - 1, k - 1);
    if (!without || !smaller) return null;
    const last = 1 << (units - 1);
    return new Map([
      ...without,
      ...[...smaller].map(([child, parent]) => [child | last, parent | last] as const),
    ]);
  };
  const allocate = async (units: number, k: number): Promise<Allocation | null> => {
    const key = `${units} ${k}`;
    if (!known.has(key)) known.set(key, await compute(units, k));
    return known.get(key) ?? null;
  };
  return allocate;
}

/** What the recursion gives when each program reaches its counting bound. */
export function recursiveOccupancy(unitCount: number, level: number): Occupancy {
  const known = new Map<string, Occupancy>();
  const occupancy = (units: number, k: number): Occupancy => {
    if (k === units - 1 || needsProgram(units, k)) return bestOccupancy(units, k);
    const key = `${units} ${k}`;
    let sum = known.get(key);
    if (!sum) {
      const [without, smaller] = [occupancy(units - 1, k), occupancy(units - 1, k - 1)];
      sum = { populated: without.populated + smaller.populated, lone: without.lone + smaller.lone };
      known.set(key, sum);
    }
    return sum;
  };
  return occupancy(unitCount, level);
}
