// Aksoy, Akkan, Sedef and Altun (2021), section V-B: divide and conquer on the products, under a delay limit.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { divideAndConquer } from '../decomposition/divide-and-conquer.js';
import { startFromProducts } from './product-separation.js';

export const troades: SynthesisAlgorithm = {
  name: 'troades',
  version: 1,
  description:
    'Halves the products until SAT can handle each part, then merges the parts, under a delay limit.',
  source: 'aksoy-2021',
  parameters: ['seconds', 'maxDelay', 'dulb'],
  run: async (run): Promise<void> => {
    run.timedOut = await divideAndConquer(run, startFromProducts(run), run.deadline);
  },
};
