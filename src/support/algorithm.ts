import { AtlasError } from './atlas-error.js';
import { sum } from './sum.js';

/** What every algorithm says of itself, whatever it makes. */
export interface AnyAlgorithm {
  readonly name: string;
  /** Raised whenever its own results may change, or it stops using another. */
  readonly version: number;
  /** The algorithms on whose results its own depend. */
  readonly uses?: readonly Versioned[];
  readonly description: string;
  /** The key of the paper that this is our implementation of. */
  readonly source?: string;
  /** The parameters that change its result. */
  readonly parameters?: readonly string[];
}

export type Versioned = Pick<AnyAlgorithm, 'version' | 'uses'>;

/** What runs are memoized by. It rises with the algorithm's own version, and with that of each that it uses. */
export function versionOf({ version, uses = [] }: Versioned): number {
  return version + sum(uses.map((used) => versionOf(used) - 1));
}

/** The algorithm of that name in a registry, or its first when no name is given. */
export function findByName<Own extends AnyAlgorithm>(
  registry: readonly Own[],
  job: string,
  name?: string,
): Own {
  const found = name === undefined ? registry[0] : registry.find((algorithm) => algorithm.name === name);
  if (found) return found;
  const names = registry.map((algorithm) => algorithm.name).join(', ');
  throw new AtlasError('UNKNOWN_ALGORITHM', `No ${job} algorithm is named "${name}". Choose from: ${names}.`);
}
