import { dualProductLattice } from '../../lattice/dual-product.js';
import type { Lattice } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { coversOf, requireCover } from '../../view/view.js';
import type { SynthesisAlgorithm } from '../algorithm.js';

export function dualProductOf(fn: AnyFunction): Lattice {
  const { cover, dualCover } = coversOf(fn);
  return dualProductLattice({ cover: requireCover(cover), dualCover: requireCover(dualCover, 'its dual') });
}

export const dualProduct: SynthesisAlgorithm = {
  name: 'dual-product',
  version: 1,
  description: 'A column per product of the function and a row per product of its dual.',
  source: 'altun-riedel-2012',
  parameters: ['maxDelay'],
  run: (run): void => {
    run.offer(dualProductOf(run.fn));
  },
};
