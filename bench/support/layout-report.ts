import { type PublishedLayout, publishedLayouts } from '../../src/suites/published.js';
import type { BenchmarkCase, Measured } from './driver.js';

export interface LayoutCase extends BenchmarkCase {
  readonly algorithm: string;
  readonly label: string;
}

export interface LayoutResult {
  readonly rows: number;
  readonly cols: number;
  readonly layers: number | null;
  readonly lowerBound: number;
  /** From reading the function to the first layout, and to the best. */
  readonly firstSeconds: number | null;
  readonly bestSeconds: number | null;
  readonly seconds: number;
  /** As `layoutText` writes it. */
  readonly layout: string | null;
}

type Row = LayoutCase & Measured<LayoutResult>;

const FUNCTIONS: number = 40;
const MOST_LAYERS: number = 140;
const MOST_DEVIATION: number = 0.15;
const MOST_MEGABYTES: number = 1024;
const LARGEST: string = 'max1024:5';
const MOST_FIRST_SECONDS: number = 5;
const HEURISTICS: readonly string[] = ['best-first', 'greedy-beam'];

const claims: readonly PublishedLayout[] = publishedLayouts();

/** The paper's layers by one heuristic, or by its better one for `auto`. Infinite where it failed. */
function paperLayers({ label, algorithm }: Omit<LayoutCase, 'key'>): number {
  const own = claims.filter(
    (claim) => claim.function === label && [claim.algorithm, 'auto'].includes(algorithm),
  );
  return Math.min(...own.map((claim) => claim.layers ?? Number.POSITIVE_INFINITY));
}

function ourLayers(row: Row | undefined): number {
  return row?.layers ?? Number.POSITIVE_INFINITY;
}

function printTable(rows: readonly Row[]): void {
  console.log(
    '| function | lattice, paper | ours | `best-first`, paper | ours | `greedy-beam`, paper | ours | `auto` | found at, s | bound |',
  );
  console.log(`${'|---'.repeat(10)}|`);
  const shown = (layers: number): string => (Number.isFinite(layers) ? `${layers}` : '–');
  for (const label of new Set(rows.map((row) => row.label))) {
    const own = rows.filter((row) => row.label === label);
    const by = (algorithm: string): Row | undefined => own.find((row) => row.algorithm === algorithm);
    const fields = [
      label,
      ...[claims.find((claim) => claim.function === label), own[0]].map(
        (size) => `${size?.rows}×${size?.cols}`,
      ),
      ...HEURISTICS.flatMap((algorithm) =>
        [paperLayers({ label, algorithm }), ourLayers(by(algorithm))].map(shown),
      ),
      shown(ourLayers(by('auto'))),
      by('auto')?.bestSeconds?.toFixed(1) ?? '–',
      own[0].lowerBound,
    ];
    console.log(`| ${fields.join(' | ')} |`);
  }
}

function hasPaperShape({ label, rows, cols }: Row): boolean {
  return claims.some((claim) => claim.function === label && claim.rows === rows && claim.cols === cols);
}

function totals(rows: readonly Row[]): { ours: number; theirs: number; text: string } {
  const compared = rows.filter((row) => Number.isFinite(paperLayers(row)));
  const ours = compared.reduce((sum, row) => sum + ourLayers(row), 0);
  const theirs = compared.reduce((sum, row) => sum + paperLayers(row), 0);
  return {
    ours,
    theirs,
    text: `${ours} layers against the paper's ${theirs} on ${compared.length} functions`,
  };
}

export function reportLayouts(rows: readonly Row[]): void {
  printTable(rows);
  console.log();
  const rowsOf = (algorithm: string): Row[] => rows.filter((row) => row.algorithm === algorithm);
  const judge = (algorithm: string, measured: string, target: string, met: boolean): void => {
    const verdict = rowsOf(algorithm).length < FUNCTIONS ? 'rows are missing' : met ? 'met' : 'MISSED';
    console.log(`${algorithm}: ${measured}. Target, ${target}: ${verdict}.`);
  };
  const auto = rowsOf('auto');
  const wired = auto.filter((row) => row.layers !== null).length;
  const atBound = auto.filter((row) => row.layers === row.lowerBound).length;
  const worse = auto.filter((row) => ourLayers(row) > paperLayers(row)).length;
  const first = auto.find((row) => row.label === LARGEST)?.firstSeconds ?? Number.POSITIVE_INFINITY;
  const peak = Math.max(0, ...rows.map((row) => row.peakMegabytes));
  judge('auto', `${wired} wired, ${atBound} at the lower bound`, `${FUNCTIONS} wired`, wired === FUNCTIONS);
  judge('auto', totals(auto).text, `at most ${MOST_LAYERS}`, totals(auto).ours <= MOST_LAYERS);
  judge('auto', `worse than the paper on ${worse}`, 'none', worse === 0);
  judge(
    'auto',
    `first layout of ${LARGEST} at ${first} s`,
    `${MOST_FIRST_SECONDS} s`,
    first <= MOST_FIRST_SECONDS,
  );
  judge('auto', `peak of ${peak} MB`, `under ${MOST_MEGABYTES} MB`, peak < MOST_MEGABYTES);
  for (const algorithm of ['auto', ...HEURISTICS])
    console.log(
      `${algorithm}, on lattices of the paper's shape: ${totals(rowsOf(algorithm).filter(hasPaperShape)).text}.`,
    );
  for (const algorithm of HEURISTICS) {
    const { ours, theirs, text } = totals(rowsOf(algorithm));
    judge(algorithm, text, `within ${100 * MOST_DEVIATION}%`, Math.abs(ours / theirs - 1) <= MOST_DEVIATION);
  }
}
