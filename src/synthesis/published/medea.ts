// MEDEA (Aksoy and Altun 2020, IEEE Transactions on Computers) as Aksoy et al. (2021) summarise it:
// TROADES without a delay limit.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { troades } from './troades.js';

export const medea: SynthesisAlgorithm = {
  ...troades,
  name: 'medea',
  description: 'Halves the products until SAT can handle each part, then merges the parts.',
  parameters: ['seconds', 'dulb'],
};
