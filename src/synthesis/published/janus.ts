// JANUS (Aksoy and Altun 2019) as Aksoy et al. (2021) summarise it: PHAEDRA without a delay limit.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { phaedra } from './phaedra.js';

export const janus: SynthesisAlgorithm = {
  ...phaedra,
  name: 'janus',
  description:
    "A dichotomic SAT search on the whole function. It starts from medea, which uses the atlas's own local search.",
  parameters: ['seconds', 'dulb'],
};
