import type { ObjectiveName } from '../lattice/objectives.js';
import { pluck } from '../support/pluck.js';
import { sum } from '../support/sum.js';
import type { Comparison, Row } from './comparisons.js';
import { BEST_KNOWN, type Entrant, type Entry } from './entrants.js';

export interface ComparisonSummary {
  readonly entrant: Entrant;
  readonly totalArea: number;
  readonly objective: ObjectiveName;
  readonly total: number;
  readonly totalSeconds: number | null;
  readonly budgets: number[];
  readonly seeds: number[];
  readonly threads: number[];
  readonly wins: number;
  readonly ties: number;
  readonly ratioToBest: number | null;
}

/** The value of each record, by the function's id. */
export type BestSizes = ReadonlyMap<number, number | undefined>;

/** The least on a row. The record is no rival: it is the least of all, theirs included. */
export function leastOn(
  { results }: Row<Entry | undefined>,
  entrants: readonly Entrant[],
): { size: number; count: number } {
  const sizes = results.flatMap((result, at) =>
    result && entrants[at].key !== BEST_KNOWN ? result.value : [],
  );
  const size = Math.min(...sizes);
  return { size, count: sizes.filter((other) => other === size).length };
}

function distinct(values: readonly (number | null | undefined)[]): number[] {
  return [...new Set(values.flatMap((value) => value ?? []))].sort((a, b) => a - b);
}

export function summarize(
  { request, entrants, rows }: Comparison,
  bestSizes: BestSizes,
): ComparisonSummary[] {
  return entrants.map((entrant, at) => {
    const own = rows.map(({ results }) => results[at]);
    const led = rows
      .map((row) => leastOn(row, entrants))
      .filter(({ size }, row) => entrant.key !== BEST_KNOWN && own[row].value === size);
    const wins = led.filter(({ count }) => count === 1).length;
    const logRatios = own.flatMap((result) => {
      const best = bestSizes.get(result.functionId);
      return best ? Math.log(result.value / best) : [];
    });
    return {
      entrant,
      totalArea: sum(pluck(own, 'area')),
      objective: request.objective,
      total: sum(pluck(own, 'value')),
      totalSeconds: own.some(({ seconds }) => seconds === null)
        ? null
        : sum(own.map(({ seconds }) => seconds as number)),
      budgets: distinct(pluck(own, 'budget')),
      seeds: distinct(own.map(({ run }) => run?.seed)),
      threads: distinct(own.map(({ run }) => run?.threads)),
      wins,
      ties: led.length - wins,
      ratioToBest: logRatios.length > 0 ? Math.exp(sum(logRatios) / logRatios.length) : null,
    };
  });
}
