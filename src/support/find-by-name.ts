import { AtlasError } from './atlas-error.js';

/** The algorithm of that name in a registry, or its first when no name is given. */
export function findByName<Algorithm extends { readonly name: string }>(
  registry: readonly Algorithm[],
  job: string,
  name?: string,
): Algorithm {
  const found = name === undefined ? registry[0] : registry.find((algorithm) => algorithm.name === name);
  if (found) return found;
  const names = registry.map((algorithm) => algorithm.name).join(', ');
  throw new AtlasError('UNKNOWN_ALGORITHM', `No ${job} algorithm is named "${name}". Choose from: ${names}.`);
}
