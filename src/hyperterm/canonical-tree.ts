// Melkonian's canonical hypertree (section 4.3). Every k-combination of units has one subtree, placed in
// the subtree of a (k+1)-combination under Fk. A combination that holds none is the AND of its units.
import { lowestBit, popCount } from '../logic/truth-table.js';
import { binomial } from './diagram-counts.js';
import { type Draft, joinDrafts } from './draft.js';
import type { HypertermCounts } from './hyperterm.js';

/** From each k-combination to the (k+1)-combination that holds it. A combination is a set of bits. */
export type Allocation = ReadonlyMap<number, number>;

/** How many (k+1)-combinations an allocation fills with two or more k-combinations, and with just one. */
export interface Occupancy {
  readonly populated: number;
  readonly lone: number;
}

export function combinations(units: number, k: number): number[] {
  return Array.from({ length: 1 << units }, (_, set) => set).filter((set) => popCount(set) === k);
}

function unitsOf(combination: number): number[] {
  const units: number[] = [];
  for (let rest = combination; rest !== 0; rest &= rest - 1) units.push(lowestBit(rest));
  return units;
}

export function childrenOf(parent: number): number[] {
  return unitsOf(parent).map((unit) => parent ^ (1 << unit));
}

export function parentsOf(child: number, units: number): number[] {
  return unitsOf(2 ** units - 1 - child).map((unit) => child | (1 << unit));
}

/** `allocations[k - 1]` places the k-combinations. */
export function canonicalTree(
  units: number,
  ks: readonly number[],
  allocations: readonly Allocation[],
): Draft {
  const held = new Map<number, number[]>();
  for (const [child, parent] of allocations.flatMap((allocation) => [...allocation])) {
    held.set(parent, [...(held.get(parent) ?? []), child]);
  }
  const columns = allocations.map((_, at) => ks.map((k) => (k <= at + 1 ? '|' : '&')).join(''));
  const always = '&'.repeat(ks.length);
  const product = (combination: number): Draft => joinDrafts(always, unitsOf(combination));
  const subtree = (combination: number): Draft => {
    const children = held.get(combination);
    if (!children) return product(combination);
    const operands = children.map(subtree);
    // A lone child lacks one unit, which the product of a sibling combination brings in.
    if (children.length === 1) operands.push(product(combination ^ (children[0] & -children[0])));
    return joinDrafts(columns[popCount(combination) - 2], operands);
  };
  return subtree(2 ** units - 1);
}

/** The counts of the tree, without building it. */
export function canonicalCounts(
  units: number,
  ks: readonly number[],
  occupancy: (units: number, k: number) => Occupancy,
): HypertermCounts {
  let gates = 0;
  let hypergates = 0;
  for (let k = 1; k < units; k++) {
    const { populated, lone } = occupancy(units, k);
    const joins = binomial(units, k) - populated;
    gates += joins + k * (binomial(units, k + 1) - populated) - lone;
    if (ks[0] <= k && k < ks[ks.length - 1]) hypergates += joins;
  }
  return {
    gates,
    hypergates,
    fixedGates: gates - hypergates,
    notGates: 0,
    functionalVariables: ks.length - 1,
  };
}
