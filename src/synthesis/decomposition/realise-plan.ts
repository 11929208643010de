import { ipsLattice } from '../published/upper-bounds.js';
import { leavesOf, type Plan } from './plan.js';
import { type PartsSettings, realiseParts } from './realise-parts.js';

/** A lattice for each leaf, from left to right. */
export function realisePlan(plan: Plan, settings: PartsSettings): ReturnType<typeof realiseParts> {
  const parts = leavesOf(plan).map((leaf) => ({
    ...leaf,
    constructions: [leaf.construction, ipsLattice(leaf.cover)],
  }));
  return realiseParts(parts, settings);
}
