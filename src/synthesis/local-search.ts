import type { SynthesisAlgorithm } from './algorithm.js';
import { searchWithTeam } from './run-team.js';

export const localSearch: SynthesisAlgorithm = {
  name: 'local-search',
  version: 3,
  description:
    "A local search of the function's parts and of the whole, from the best construction or the stored record, and afresh.",
  parameters: ['seconds', 'threads', 'seed', 'maxDelay', 'shape', 'moves', 'options'],
  resumes: true,
  run: (run) => searchWithTeam(run, (team) => team.addSearchers(run.parameters.threads)),
};
