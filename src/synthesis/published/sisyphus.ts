// Aksoy and Altun (2020): split the function by the best of three decompositions until SAT can handle each
// part, merge the parts, and look for other shapes of them that make the whole smaller.

import { isop } from '../../logic/isop.js';
import type { SynthesisAlgorithm } from '../algorithm.js';
import { mergeParts } from '../decomposition/merge.js';
import { leavesOf, planRecursively, wholeTerm } from '../decomposition/plan.js';
import { realisePlan } from '../decomposition/realise-parts.js';
import { localSearch } from '../local-search.js';
import { DEFAULT_DULB } from '../parameters.js';
import { PART_SEARCH_NOTE } from './part-mapper.js';
import { smallestConstruction } from './upper-bounds.js';

export const sisyphus: SynthesisAlgorithm = {
  name: 'sisyphus',
  version: 1,
  uses: [localSearch],
  description: `Splits the function by the best of three decompositions, solves the parts and merges them. ${PART_SEARCH_NOTE}`,
  source: 'aksoy-altun-2020',
  parameters: ['seconds', 'dulb'],
  run: (run): void => {
    const { table: fn, deadline } = run;
    const whole = wholeTerm({ fn, cover: isop(fn) });
    run.offer(smallestConstruction(whole));
    const plan = planRecursively(whole, run.parameters.dulb ?? DEFAULT_DULB, deadline);
    run.statistics.parts = leavesOf(plan).length;
    const { timedOut } = realisePlan(plan, {
      deadline,
      onImproved: (arrangement): boolean => run.offer(mergeParts(arrangement)),
    });
    run.timedOut = timedOut;
  },
};
