import type { Limits } from '../lattice/limits.js';
import { synthesisSpec } from '../problems/synthesis.js';
import type { FunctionRow } from '../store/functions.js';
import { readStandings, type Standing } from '../store/standing.js';
import { firstSearchSeconds } from '../support/host-settings.js';
import { runOnDemand } from './on-demand-runs.js';
import type { Services } from './services.js';

// A construction is often several times too large, and a moment of search shows it.

/** One request starts no more searches than this, and shortens them to about this many of full length. */
const [MOST_SEARCHES, FULL_SEARCHES] = [32, 12];

export interface FirstSearch {
  readonly fn: FunctionRow;
  readonly limits: Limits;
}

/** For one request. It gives each function's standing afterwards, also when its search could not be had. */
export function firstSearcher(services: Services): (wanted: readonly FirstSearch[]) => Promise<Standing[]> {
  let left = MOST_SEARCHES;
  return async (wanted): Promise<Standing[]> => {
    const chosen = wanted.slice(0, left);
    left -= chosen.length;
    const seconds = firstSearchSeconds() * Math.min(1, FULL_SEARCHES / chosen.length);
    await runOnDemand(
      services,
      chosen.map(({ fn, limits }) => synthesisSpec(fn, 'local-search', { ...limits, seconds, threads: 1 })),
    );
    return readStandings(
      services.db.client,
      wanted.map(({ fn }) => fn.classId),
    );
  };
}
