// A comparison, arranged for drawing.
import { graphql } from '#operations';
import type { ComparisonQuery, EntrantsQuery } from '#types';
import { type Series, seriesAt } from '../../figures/series';

export type Comparison = ComparisonQuery['comparison'];
export type Entrant = NonNullable<EntrantsQuery['suite']>['entrants'][number];

export type Result = NonNullable<Comparison['rows'][number]['entries'][number]>;

export const BEST_KNOWN: string = 'best@known';
const BEST_PUBLISHED: string = 'best@published';

export const ENTRANTS = graphql(`
  query Entrants($suite: String!, $tightestDelay: Boolean!, $objective: Objective!) {
    suite(name: $suite) {
      functionCount
      entrants(tightestDelay: $tightestDelay, objective: $objective, withBest: true) { key title evidence coverage algorithm { name source { key } } source { key } }
    }
  }
`);

export const COMPARISON = graphql(`
  query Comparison($suite: String!, $algorithms: [String!]!, $seconds: Float, $tightestDelay: Boolean!, $objective: Objective!, $rowsFrom: String, $withGaps: Boolean!) {
    comparison(suite: $suite, algorithms: $algorithms, seconds: $seconds, tightestDelay: $tightestDelay, objective: $objective, rowsFrom: $rowsFrom) {
      objective
      seconds
      commonBudgets
      functionCount
      commonCount
      summaries {
        entrant { key title evidence contributor { name } reportedBy algorithm { name description source { key } } source { key citation } }
        total totalSeconds budgets seeds threads wins ties ratioToBest
      }
      rows(withGaps: $withGaps) {
        function { id label }
        best
        entries { rows cols area layerCount: layers value seconds timedOut }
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
  readonly measure: string;
  readonly contenders: readonly Contender[];
}

export function contendersOf({ summaries, rows }: Comparison): Contender[] {
  const common = rows.flatMap(({ function: { label }, entries }) =>
    entries.every((entry) => entry !== null) ? { label, results: entries } : [],
  );
  return summaries.map(({ entrant: { key, title, evidence, algorithm, source } }, at) => {
    const name =
      evidence === 'SUBMITTED' ? title : `${algorithm.name}${source ? ` (claim, ${source.key})` : ''}`;
    const outcomes = common.map(({ label, results }): Outcome => {
      const size = results[at].value;
      return {
        label: label ?? '',
        size,
        seconds: results[at].seconds,
        ratio: size / Math.min(...results.map(({ value }) => value)),
      };
    });
    return { ...seriesAt(at, name, evidence === 'CLAIM'), key, outcomes };
  });
}

/** The corners of a performance profile: the share of the functions within each ratio, from 1 to `end`. */
export function profileSteps(ratios: readonly number[], end: number): { ratio: number; share: number }[] {
  return [...new Set([1, ...ratios, end])]
    .sort((a, b) => a - b)
    .map((ratio) => ({ ratio, share: ratios.filter((other) => other <= ratio).length / ratios.length }));
}

/** The atlas's engine against the best in print, or against the widest other entrant where nothing is printed. */
export function firstChoice(entrants: readonly Entrant[]): string[] {
  const widest = entrants.toSorted((a, b) => b.coverage - a.coverage).map(({ key }) => key);
  const wanted = ['auto', BEST_PUBLISHED].filter((key) => widest.includes(key));
  return [...new Set([...wanted, ...widest.filter((key) => key !== BEST_KNOWN)])].slice(0, 2);
}
