import type { EntrantResult } from '../store/entrant-results.js';
import { sum } from '../support/sum.js';
import type { Comparison, Row } from './comparisons.js';
import type { Entrant } from './entrants.js';
import { BEST_KNOWN, sizeOf } from './entrants.js';

export interface ComparisonSummary {
  readonly entrant: Entrant;
  readonly totalArea: number;
  readonly totalVolume: number | null;
  readonly totalSeconds: number | null;
  readonly budgets: number[];
  readonly seeds: number[];
  readonly threads: number[];
  readonly wins: number;
  readonly ties: number;
  readonly ratioToBest: number | null;
}

/** The best verified area or volume, by the function's id. */
export type BestSizes = ReadonlyMap<number, number | undefined>;

/** The least on a row. The record is no rival: it is the least of all, theirs included. */
export function leastOn(
  { results }: Row<EntrantResult | undefined>,
  entrants: readonly Entrant[],
): { size: number; count: number } {
  const sizes = results.flatMap((result, at) =>
    result && entrants[at].key !== BEST_KNOWN ? sizeOf(result) : [],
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
      .filter(({ size }, row) => entrant.key !== BEST_KNOWN && sizeOf(own[row]) === size);
    const wins = led.filter(({ count }) => count === 1).length;
    const logRatios = own.flatMap((result) => {
      const best = bestSizes.get(result.functionId);
      return best ? Math.log(sizeOf(result) / best) : [];
    });
    return {
      entrant,
      totalArea: sum(own.map(({ area }) => area)),
      totalVolume: request.objective === 'volume' ? sum(own.map(sizeOf)) : null,
      totalSeconds: own.some(({ seconds }) => seconds === null)
        ? null
        : sum(own.map(({ seconds }) => seconds as number)),
      budgets: distinct(own.map(({ budget }) => budget)),
      seeds: distinct(own.map(({ run }) => run?.seed)),
      threads: distinct(own.map(({ run }) => run?.threads)),
      wins,
      ties: led.length - wins,
      ratioToBest: logRatios.length > 0 ? Math.exp(sum(logRatios) / logRatios.length) : null,
    };
  });
}
