import { parityLattice } from '../../lattice/parity.js';
import { notApplicable } from '../../support/atlas-error.js';
import type { SynthesisAlgorithm } from '../algorithm.js';

export const parity: SynthesisAlgorithm = {
  name: 'parity',
  version: 1,
  description: 'The XOR of k inputs, or its complement, in k rows and 2^(k−1) columns.',
  source: 'altun-riedel-2012',
  parameters: ['maxDelay'],
  run: (run): void => {
    const lattice = parityLattice(run.table);
    if (!lattice)
      throw notApplicable(
        'The parity construction needs the XOR of the inputs, or its complement. This function is neither.',
      );
    run.offer(lattice);
  },
};
