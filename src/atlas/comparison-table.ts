// A comparison as a file. It travels without the page, so each heading says where its figures come from.

import {
  escapeLatex,
  latexSize,
  type TableCell,
  type TableFormat,
  writeTable,
} from '../formats/write-table.js';
import { objectiveOf } from '../lattice/goal.js';
import { algorithmNamed } from '../problems/registry.js';
import { sum } from '../support/sum.js';
import { type BestSizes, leastOn, summarize } from './comparison-summary.js';
import type { Comparison } from './comparisons.js';
import { BEST_KNOWN, BEST_PUBLISHED, type Entrant, titleOf } from './entrants.js';

function rounded(seconds: number | null | undefined): number | null {
  return typeof seconds === 'number' ? Math.round(seconds * 100) / 100 : null;
}

/** With `rowsFrom`, all the rows of that entrant. */
function listedRows({ request, rows, rowsWithGaps }: Comparison): Comparison['rowsWithGaps'] {
  return request.rowsFrom ? rowsWithGaps : rows;
}

function csvTable(comparison: Comparison, bestSizes: BestSizes): string {
  const header = comparison.entrants.flatMap(({ key, evidence }) => [
    `${key} ${comparison.request.objective} (${evidence.toLowerCase()})`,
    `${key} seconds`,
  ]);
  const rows = listedRows(comparison).map(({ fn, results }) => [
    fn.label,
    bestSizes.get(fn.id),
    ...results.flatMap((result) => [result?.value, rounded(result?.seconds)]),
  ]);
  const best = comparison.rows.map(({ fn }) => bestSizes.get(fn.id));
  const totals = [
    rows.length > best.length ? `total of the ${best.length} without gaps` : 'total',
    best.includes(undefined) ? null : sum(best as number[]),
    ...summarize(comparison, bestSizes).flatMap((each) => [each.total, rounded(each.totalSeconds)]),
  ];
  return writeTable(['function', 'best known', ...header], rows, 'csv', { totals });
}

function latexTable(comparison: Comparison, bestSizes: BestSizes): string {
  const { entrants, request } = comparison;
  const rows = listedRows(comparison);
  const cite = (source?: string | null): string => (source ? `~\\cite{${source}}` : '');
  const isTimed = entrants.map(
    ({ key, results }) => key !== BEST_PUBLISHED && results.some(({ seconds }) => seconds !== null),
  );
  /** The size of each entrant, and its time if it has any. */
  const columns = (cells: (at: number) => [TableCell, TableCell]): TableCell[] =>
    entrants.flatMap((_, at) => cells(at).slice(0, isTimed[at] ? 2 : 1));
  const header = columns((at) => {
    const [title, ...whose] = titleOf(entrants[at]).split(/ (?=\()/);
    const lines = [
      escapeLatex(title) + cite(sourceOfEntrant(entrants[at])),
      ...whose.map((text) => `\\scriptsize ${escapeLatex(text)}`),
    ];
    return [{ latex: `\\shortstack[r]{${lines.join(' \\\\ ')}}` }, 'Time (s)'];
  });
  const body = rows.map((row) => [
    row.fn.label,
    ...columns((at) => {
      const result = row.results[at];
      if (!result) return ['--', '--'];
      const isLeast = entrants[at].key !== BEST_KNOWN && result.value === leastOn(row, entrants).size;
      const { latex } = latexSize(result, result.value, isLeast, result.timedOut ? '\\dagger' : '');
      return [
        { latex: latex + cite(entrants[at].key === BEST_PUBLISHED ? result.source : null) },
        { latex: result.seconds?.toFixed(1) ?? '--' },
      ];
    }),
  ]);
  const summaries = summarize(comparison, bestSizes);
  const totals = [
    rows.length > comparison.rows.length ? `Total of ${comparison.rows.length}` : 'Total',
    ...columns((at) => [summaries[at].total, summaries[at].totalSeconds?.toFixed(1) ?? '--']),
  ];
  const remarks = [
    `${objectiveOf(request).formula}, the least in bold.`,
    rows.some(({ results }) => results.some((result) => result?.timedOut)) &&
      '$^\\dagger$Stopped at its time limit.',
    rows.length > comparison.rows.length && 'Totals leave out rows with gaps.',
  ];
  return writeTable(['Function', ...header], body, 'latex', {
    totals,
    note: { latex: remarks.filter(Boolean).join(' ') },
  });
}

function sourceOfEntrant({ evidence, source, algorithm, kind }: Entrant): string | null | undefined {
  return evidence === 'VERIFIED' ? algorithmNamed(kind ?? 'SYNTHESIS', algorithm).source : source;
}

/** The papers that the LaTeX table cites. */
export function citedBy(comparison: Comparison): { source?: string | null }[] {
  return [
    ...comparison.entrants.map((entrant) => ({ source: sourceOfEntrant(entrant) })),
    ...listedRows(comparison).flatMap(({ results }) => results.flatMap((result) => result ?? [])),
  ];
}

export function comparisonTable(comparison: Comparison, bestSizes: BestSizes, format: TableFormat): string {
  return (format === 'csv' ? csvTable : latexTable)(comparison, bestSizes);
}
