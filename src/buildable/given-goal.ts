import { MAX_LAYERS } from '../layout/layout.js';
import { AtlasError } from '../support/atlas-error.js';
import type { GivenParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import { type Goal, OBJECTIVES, type Objective } from './goal.js';

/** Null counts as absent. */
export interface GivenGoal {
  /** By default `area`. */
  readonly objective?: Objective | null;
  /** The lattice must be wired in at most this many layers. */
  readonly maxLayers?: number | null;
}

/** Null when no layout is asked for. Refuses options that do not go with one. */
export function goalOf(given: GivenGoal & GivenParameters & { readonly algorithm?: string }): Goal | null {
  const [objective, maxLayers] = [given.objective ?? 'area', given.maxLayers ?? undefined];
  if (!OBJECTIVES.includes(objective)) {
    throw new AtlasError(
      'BAD_INPUT',
      `objective must be "area" or "volume", but it is ${JSON.stringify(objective)}.`,
    );
  }
  if (
    maxLayers !== undefined &&
    !(Number.isInteger(maxLayers) && maxLayers >= 1 && maxLayers <= MAX_LAYERS)
  ) {
    const shown = JSON.stringify(maxLayers);
    throw new AtlasError(
      'BAD_INPUT',
      `maxLayers must be a whole number from 1 to ${MAX_LAYERS}, but it is ${shown}.`,
    );
  }
  if (objective === 'area' && maxLayers === undefined) return null;
  const asked = objective === 'volume' ? 'the least volume' : 'a limit on layers';
  const refusal = (message: string): AtlasError => new AtlasError('NOT_APPLICABLE', message);
  const { name } = synthesisAlgorithm(given.algorithm);
  if (name !== 'auto') throw refusal(`The algorithm "${name}" does not search for ${asked}. Use "auto".`);
  if (given.shape) throw refusal(`A fixed shape does not go with ${asked}.`);
  if (typeof given.moves === 'number') throw refusal(`A budget of moves does not go with ${asked}.`);
  return { objective, maxLayers, maxDelay: given.maxDelay ?? undefined };
}
