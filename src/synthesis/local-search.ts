import type { SynthesisAlgorithm } from './algorithm.js';
import { beginSearch } from './constructions/constructions.js';
import { SearchTeam } from './search/search-team.js';

export const localSearch: SynthesisAlgorithm = {
  name: 'local-search',
  version: 2,
  description:
    "A local search of the function's parts and of the whole, from the best construction or the stored record, and afresh.",
  parameters: ['seconds', 'threads', 'seed', 'maxDelay', 'shape', 'moves'],
  resumes: true,
  run: async (run): Promise<void> => {
    beginSearch(run);
    if (run.finished || run.over) return;
    const team = new SearchTeam(run);
    try {
      team.hire(run.parameters.threads);
      await team.until(() => team.idle);
    } finally {
      await team.stop();
    }
  },
};
