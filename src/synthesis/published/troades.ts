// Aksoy, Akkan, Sedef and Altun (2021), section V-B: divide and conquer on the products, under a delay limit.

import type { SynthesisAlgorithm } from '../algorithm.js';
import { divideAndConquer } from '../decomposition/divide-and-conquer.js';
import { localSearch } from '../local-search.js';
import { PART_SEARCH_NOTE } from './part-mapper.js';
import { startFromProducts } from './product-separation.js';

export const troades: SynthesisAlgorithm = {
  name: 'troades',
  version: 1,
  uses: [localSearch],
  description: `Halves the products until each part is small, solves the parts and merges them, under a delay limit. ${PART_SEARCH_NOTE}`,
  source: 'aksoy-2021',
  parameters: ['seconds', 'maxDelay', 'dulb'],
  run: (run): void => {
    run.timedOut = divideAndConquer(run, startFromProducts(run), run.deadline);
  },
};
