import { type TableFormat, writeTable } from '../formats/write-table.js';
import type { Comparison, Entrant } from './comparisons.js';

export interface ComparisonSummary {
  readonly entrant: Entrant;
  readonly totalArea: number;
  readonly totalSeconds: number | null;
  readonly budgets: number[];
  readonly wins: number;
  readonly ties: number;
  readonly ratioToBest: number | null;
}

/** The best verified area of each row's function. */
export type BestAreas = readonly (number | undefined)[];

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function summarize({ entrants, rows }: Comparison, bestAreas: BestAreas): ComparisonSummary[] {
  return entrants.map((entrant, at) => {
    const own = rows.map(({ results }) => results[at]);
    const led = rows.filter(({ results }) => results.every(({ area }) => area >= results[at].area));
    const wins = led.filter(
      ({ results }) => results.filter(({ area }) => area === results[at].area).length === 1,
    ).length;
    const logRatios = own.flatMap(({ area }, row) => (bestAreas[row] ? Math.log(area / bestAreas[row]) : []));
    return {
      entrant,
      totalArea: sum(own.map(({ area }) => area)),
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
export function comparisonTable(comparison: Comparison, bestAreas: BestAreas, format: TableFormat): string {
  const header = comparison.entrants.flatMap(({ key, evidence }) => [
    `${key} area (${evidence.toLowerCase()})`,
    `${key} seconds`,
  ]);
  const rows = comparison.rows.map(({ fn, results }, at) => [
    fn.label,
    bestAreas[at],
    ...results.flatMap(({ area, seconds }) => [area, rounded(seconds)]),
  ]);
  const totals = summarize(comparison, bestAreas).flatMap(({ totalArea, totalSeconds }) => [
    totalArea,
    rounded(totalSeconds),
  ]);
  const bestTotal = bestAreas.includes(undefined) ? null : sum(bestAreas as number[]);
  return writeTable(
    ['function', 'best known', ...header],
    [...rows, ['total', bestTotal, ...totals]],
    format,
  );
}
