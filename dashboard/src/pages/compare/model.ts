// A comparison, arranged for drawing.
import { graphql } from '#operations';
import type { ComparisonQuery, EntrantsQuery } from '#types';
import { type Series, seriesAt } from '../../figures/series';

export type Comparison = ComparisonQuery['comparison'];
export type Entrant = NonNullable<EntrantsQuery['suite']>['entrants'][number];

export const ENTRANTS = graphql(`
  query Entrants($suite: String!, $tightestDelay: Boolean!, $objective: Objective!) {
    suite(name: $suite) {
      functionCount
      entrants(tightestDelay: $tightestDelay, objective: $objective) { key evidence coverage algorithm { name source { key } } source { key } }
    }
  }
`);

export const COMPARISON = graphql(`
  query Comparison($suite: String!, $algorithms: [String!]!, $seconds: Float, $tightestDelay: Boolean!, $objective: Objective!) {
    comparison(suite: $suite, algorithms: $algorithms, seconds: $seconds, tightestDelay: $tightestDelay, objective: $objective) {
      objective
      functionCount
      commonCount
      summaries {
        entrant { key evidence algorithm { name description source { key } } source { key citation } }
        totalArea totalVolume totalSeconds budgets wins ties ratioToBest
      }
      rows {
        function { id label }
        bestArea
        bestVolume
        results { rows cols area layerCount: layers volume seconds timedOut }
      }
    }
  }
`);

export interface Outcome {
  readonly label: string;
  readonly size: number;
  /** Over the least size that any of the compared entrants reached. */
  readonly ratio: number;
  readonly seconds: number | null;
}

export interface Contender extends Series {
  readonly key: string;
  readonly outcomes: readonly Outcome[];
}

/** What each chart draws. */
export interface Charted {
  readonly suite: string;
  readonly measure: 'Area' | 'Volume';
  readonly contenders: readonly Contender[];
}

/** The area or the volume, whichever the comparison is by. */
export function measureOf({ area, volume }: Comparison['rows'][number]['results'][number]): number {
  return volume ?? area;
}

export function contendersOf({ summaries, rows }: Comparison): Contender[] {
  return summaries.map(({ entrant: { key, evidence, algorithm, source } }, at) => {
    const suffix = { VERIFIED: '', SUBMITTED: ' (submitted)', CLAIM: ` (claim, ${source?.key})` }[evidence];
    const outcomes = rows.map(({ function: { label }, results }): Outcome => {
      const size = measureOf(results[at]);
      return {
        label: label ?? '',
        size,
        seconds: results[at].seconds,
        ratio: size / Math.min(...results.map(measureOf)),
      };
    });
    return { ...seriesAt(at, algorithm.name + suffix, evidence === 'CLAIM'), key, outcomes };
  });
}

/** The corners of a performance profile: the share of the functions within each ratio, from 1 to `end`. */
export function profileSteps(ratios: readonly number[], end: number): { ratio: number; share: number }[] {
  return [...new Set([1, ...ratios, end])]
    .sort((a, b) => a - b)
    .map((ratio) => ({ ratio, share: ratios.filter((other) => other <= ratio).length / ratios.length }));
}

/** Four entrants, if possible two verified and two claimed, that cover at least half of what the widest does. */
export function firstChoice(entrants: readonly Entrant[]): string[] {
  const widest = entrants.toSorted((a, b) => b.coverage - a.coverage);
  const broad = widest.filter(({ coverage }) => coverage * 2 >= widest[0].coverage);
  // A paper's own algorithm is its strongest claim.
  const isOwn = ({ algorithm, source }: Entrant): number => Number(algorithm.source?.key === source?.key);
  const claims = broad.filter(({ evidence }) => evidence === 'CLAIM').sort((a, b) => isOwn(b) - isOwn(a));
  const interest = ({ algorithm: { name } }: Entrant): number =>
    name === 'auto' ? 2 : Number(name === claims[0]?.algorithm.name);
  const verified = broad
    .filter(({ evidence }) => evidence !== 'CLAIM')
    .sort((a, b) => interest(b) - interest(a))
    .slice(0, Math.max(2, 4 - claims.length));
  return [...verified, ...claims.slice(0, 4 - verified.length)].map(({ key }) => key);
}
