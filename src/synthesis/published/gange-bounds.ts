// Where the search of Gange et al. (2014) starts: the dual product or a column per product, and Theorem 4.
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { theorem4Bound } from '../../lattice/theorem4-bound.js';
import { degreeOf } from '../../logic/cube.js';
import { type IsopPair, isopPair } from '../../logic/isop.js';
import type { SynthesisRun } from '../synthesis-run.js';

export function startFromBounds(run: SynthesisRun): IsopPair {
  const covers = isopPair(run.table);
  const { cover, dualCover } = covers;
  const dualProductIsSmaller = cover.length * dualCover.length <= degreeOf(cover) * (2 * cover.length - 1);
  run.offer(dualProductIsSmaller ? dualProductLattice(covers) : sumOfProductsLattice(cover));
  run.raiseBound(theorem4Bound(run.table));
  return covers;
}
