// Aksoy, Akkan, Sedef and Altun (2021), section V-A: a dichotomic search on the whole function under a delay
// limit, between the structural lower bound and the better of THYESTES and TROADES.

import { narrowed } from '../../support/deadline.js';
import type { SynthesisAlgorithm } from '../algorithm.js';
import { divideAndConquer } from '../decomposition/divide-and-conquer.js';
import { checkedMapper } from './checked-mapper.js';
import { TUNING } from './options.js';
import { startFromProducts } from './product-separation.js';
import { searchWhole } from './search-whole.js';
import { structuralLowerBound } from './structural-check.js';
import { troades } from './troades.js';

export const phaedra: SynthesisAlgorithm = {
  name: 'phaedra',
  version: 1,
  uses: [troades],
  description:
    "A dichotomic SAT search on the whole function under a delay limit. It starts from troades, which uses the atlas's own local search.",
  source: 'aksoy-2021',
  parameters: ['seconds', 'maxDelay', 'dulb'],
  run: (run): void => {
    const { seconds, maxDelay } = run.parameters;
    const whole = startFromProducts(run);
    divideAndConquer(run, whole, narrowed(run.deadline, seconds * TUNING.upperBoundShare));
    searchWhole(run, checkedMapper(whole, maxDelay), structuralLowerBound(whole.cover, maxDelay));
  },
};
