import { ipsLattice } from '../published/upper-bounds.js';
import { leavesOf, type Plan } from './plan.js';
import { type PartsSettings, type RealisedParts, realiseParts } from './realise-parts.js';

/** A lattice for each leaf, from left to right. */
export function realisePlan(plan: Plan, settings: PartsSettings): Promise<RealisedParts> {
  const parts = leavesOf(plan).map((leaf) => ({
    ...leaf,
    constructions: [ipsLattice(leaf.cover), leaf.construction],
  }));
  return realiseParts(parts, settings);
}
