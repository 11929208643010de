// Gange, Søndergaard and Stuckey (2014), section 4.2: the search of `exact` with one path for each product
// instead of each minterm. Its formulas are far smaller, but it can miss the optimum, so it refutes nothing.
import type { SynthesisAlgorithm } from '../algorithm.js';
import { startFromBounds } from './gange-bounds.js';
import { restrictedMapper } from './path-encoding.js';
import { searchWhole } from './search-whole.js';

export const exactRestricted: SynthesisAlgorithm = {
  name: 'exact-restricted',
  version: 1,
  description:
    'A dichotomic search over shapes with one SAT path for each product of the function and its dual.',
  source: 'gange-2014',
  parameters: ['seconds'],
  run: (run): void => {
    const covers = startFromBounds(run);
    searchWhole(run, restrictedMapper(run.table, covers), run.bound.area);
  },
};
