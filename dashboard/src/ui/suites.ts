import { graphql } from '#operations';
import type { SuitesQuery } from '#types';

export type Suite = SuitesQuery['suites'][number];

export const SUITES = graphql(`
  query Suites {
    suites { name title description functionCount missingLabels limitsDelay }
  }
`);

/** Suites that have functions come first. */
export function suiteOptions(suites: readonly Suite[]): [string, string][] {
  return suites
    .toSorted((a, b) => Number(a.functionCount === 0) - Number(b.functionCount === 0))
    .map(({ name, title, functionCount }) => [name, `${title} (${functionCount})`]);
}
