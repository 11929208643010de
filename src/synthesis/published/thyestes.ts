// Aksoy, Akkan, Sedef and Altun (2021), section V-A: a column per product, with fewer columns of 0 between
// them where SAT can put two products side by side. It is the upper bound of PHAEDRA and TROADES.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { ProductSeparation, startFromProducts } from './product-separation.js';

export const thyestes: SynthesisAlgorithm = {
  name: 'thyestes',
  version: 1,
  description: 'A column per product, with two products side by side where SAT finds that they fit.',
  source: 'aksoy-2021',
  parameters: ['seconds', 'maxDelay'],
  run: (run): void => {
    const separation = new ProductSeparation(run.deadline, run.parameters.maxDelay);
    run.offer(separation.latticeOf(startFromProducts(run).cover));
    run.timedOut = separation.timedOut;
  },
};
