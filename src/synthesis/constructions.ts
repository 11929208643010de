import { sumOfProductsLattice } from '../lattice/compose.js';
import { dualProductLattice } from '../lattice/dual-product.js';
import { type IsopPair, isopPair } from '../logic/isop.js';
import { leastDegreeCover } from '../logic/least-degree.js';
import type { SynthesisRun } from './synthesis-run.js';

/** Leaves the run with a lattice, under any delay limit that can be met. */
export function offerConstructions(run: SynthesisRun, pair: IsopPair = isopPair(run.fn)): void {
  run.offer(sumOfProductsLattice(leastDegreeCover(run.fn, pair.cover)));
  if (pair.cover.length * pair.dualCover.length < 1 << 16) run.offer(dualProductLattice(pair));
}
