import { dualProductLattice } from '../../lattice/dual-product.js';
import { isopPair } from '../../logic/isop.js';
import type { SynthesisAlgorithm } from '../algorithm.js';

export const dualProduct: SynthesisAlgorithm = {
  name: 'dual-product',
  version: 1,
  description: 'A column per product of the function and a row per product of its dual.',
  source: 'altun-riedel-2012',
  parameters: ['maxDelay'],
  run: (run): void => {
    run.offer(dualProductLattice(isopPair(run.fn)));
  },
};
