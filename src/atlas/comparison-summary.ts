import { type TableFormat, writeTable } from '../formats/write-table.js';
import { type Comparison, type Entrant, sizeOf } from './comparisons.js';

export interface ComparisonSummary {
  readonly entrant: Entrant;
  readonly totalArea: number;
  readonly totalVolume: number | null;
  readonly totalSeconds: number | null;
  readonly budgets: number[];
  readonly wins: number;
  readonly ties: number;
  readonly ratioToBest: number | null;
}

/** The best verified area or volume of each row's function. */
export type BestSizes = readonly (number | undefined)[];

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function summarize(
  { request, entrants, rows }: Comparison,
  bestSizes: BestSizes,
): ComparisonSummary[] {
  return entrants.map((entrant, at) => {
    const own = rows.map(({ results }) => results[at]);
    const led = rows.filter(({ results }) => results.every((other) => sizeOf(other) >= sizeOf(results[at])));
    const wins = led.filter(
      ({ results }) => results.filter((other) => sizeOf(other) === sizeOf(results[at])).length === 1,
    ).length;
    const logRatios = own.flatMap((result, row) =>
      bestSizes[row] ? Math.log(sizeOf(result) / bestSizes[row]) : [],
    );
    return {
      entrant,
      totalArea: sum(own.map(({ area }) => area)),
      totalVolume: request.objective === 'volume' ? sum(own.map(sizeOf)) : null,
      totalSeconds: own.some(({ seconds }) => seconds === null)
        ? null
        : sum(own.map(({ seconds }) => seconds as number)),
      budgets: [...new Set(own.flatMap(({ budget }) => budget ?? []))].sort((a, b) => a - b),
      wins,
      ties: led.length - wins,
      ratioToBest: logRatios.length > 0 ? Math.exp(sum(logRatios) / logRatios.length) : null,
    };
  });
}

function rounded(seconds: number | null): number | null {
  return seconds === null ? null : Math.round(seconds * 100) / 100;
}

/** Each heading says where its figures come from, since the file travels without the page. */
export function comparisonTable(comparison: Comparison, bestSizes: BestSizes, format: TableFormat): string {
  const header = comparison.entrants.flatMap(({ key, evidence }) => [
    `${key} ${comparison.request.objective} (${evidence.toLowerCase()})`,
    `${key} seconds`,
  ]);
  const rows = comparison.rows.map(({ fn, results }, at) => [
    fn.label,
    bestSizes[at],
    ...results.flatMap((result) => [sizeOf(result), rounded(result.seconds)]),
  ]);
  const totals = summarize(comparison, bestSizes).flatMap(({ totalArea, totalVolume, totalSeconds }) => [
    totalVolume ?? totalArea,
    rounded(totalSeconds),
  ]);
  const bestTotal = bestSizes.includes(undefined) ? null : sum(bestSizes as number[]);
  return writeTable(
    ['function', 'best known', ...header],
    [...rows, ['total', bestTotal, ...totals]],
    format,
  );
}
