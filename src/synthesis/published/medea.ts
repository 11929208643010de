// MEDEA (Aksoy and Altun 2020, IEEE Transactions on Computers) as Aksoy et al. (2021) summarise it:
// TROADES without a delay limit.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { PART_SEARCH_NOTE } from './part-mapper.js';
import { troades } from './troades.js';

export const medea: SynthesisAlgorithm = {
  ...troades,
  name: 'medea',
  description: `Halves the products until each part is small, solves the parts and merges them. ${PART_SEARCH_NOTE}`,
  parameters: ['seconds', 'dulb'],
};
