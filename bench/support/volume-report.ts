import { publishedLayouts } from '../../src/suites/published.js';
import type { Measured } from './driver.js';
import { plaFolder } from './functions.js';
import type { LayoutCase, LayoutResult } from './layout-report.js';
import { reportTarget } from './measures.js';

export const VOLUME_THREADS: number = 2;

export interface VolumeResult extends Omit<LayoutResult, 'lowerBound'> {
  readonly optimal: boolean;
}

type Row = LayoutCase & Measured<VolumeResult | LayoutResult>;
type Size = Pick<LayoutResult, 'rows' | 'cols' | 'layers'>;

const MCNC_FUNCTIONS: number = 38;
const REVLIB_FUNCTIONS: number = 7;
const MOST_VOLUME: number = 15_000;
const MOST_MEAN_RATIO: number = 0.24;
const MOST_FIRST_SECONDS: number = 3;
const MOST_MEGABYTES: number = 400;

function volumeOf({ rows, cols, layers }: Size): number {
  return rows * cols * ((layers ?? Number.POSITIVE_INFINITY) + 1);
}

/** For each function that the paper wires, the better of its heuristics. */
export function paperLayouts(): Map<string, Size> {
  const best = new Map<string, Size>();
  for (const claim of publishedLayouts()) {
    const rival = best.get(claim.function);
    if (claim.layers !== null && (!rival || volumeOf(claim) < volumeOf(rival)))
      best.set(claim.function, claim);
  }
  return best;
}

function shown(size: Size | undefined): string {
  return size?.layers ? `${size.rows}×${size.cols} in ${size.layers}` : '–';
}

export function reportVolumes(all: readonly Row[]): void {
  const paper = paperLayouts();
  const rows = all.filter((row) => row.algorithm === 'volume');
  const theirs = (row: Row): number => volumeOf(paper.get(row.label) as Size);
  console.log(
    '| function | paper | volume | ours | volume | ratio | first, s | best, s | MB | our dual-product |',
  );
  console.log(`${'|---'.repeat(10)}|`);
  for (const row of rows) {
    const fields = [
      row.label,
      shown(paper.get(row.label)),
      theirs(row),
      shown(row),
      volumeOf(row),
      (volumeOf(row) / theirs(row)).toFixed(3),
      row.firstSeconds?.toFixed(2),
      row.bestSeconds?.toFixed(1),
      row.peakMegabytes,
      shown(all.find((each) => each.algorithm === 'auto' && each.label === row.label)),
    ];
    console.log(`| ${fields.join(' | ')} |`);
  }
  console.log();

  const judge = (set: readonly Row[], count: number, figure: string, target: string, met: boolean): void => {
    if (set.length === count) reportTarget(figure, target, met);
    else if (set.length > 0)
      console.log(`${figure}. Only ${set.length} of ${count} functions have a result.`);
  };
  const sum = (set: readonly Row[], of: (row: Row) => number): number =>
    set.reduce((total, row) => total + of(row), 0);
  const totals = (set: readonly Row[]): string =>
    `volume ${sum(set, volumeOf)} against the paper's ${sum(set, theirs)}`;
  const mcnc = rows.filter((row) => plaFolder(row.label) === 'benchmarks');
  const revLib = rows.filter((row) => !mcnc.includes(row));
  const mean = Math.exp(sum(mcnc, (row) => Math.log(volumeOf(row) / theirs(row))) / mcnc.length);
  const above = mcnc.filter((row) => volumeOf(row) > theirs(row)).length;
  const notBelow = revLib.filter((row) => volumeOf(row) >= theirs(row)).length;
  const first = Math.max(...rows.map((row) => row.firstSeconds ?? Number.POSITIVE_INFINITY));
  const peak = Math.max(...rows.map((row) => row.peakMegabytes));
  const both = MCNC_FUNCTIONS + REVLIB_FUNCTIONS;
  judge(
    mcnc,
    MCNC_FUNCTIONS,
    `MCNC: ${totals(mcnc)}`,
    `at most ${MOST_VOLUME}`,
    sum(mcnc, volumeOf) <= MOST_VOLUME,
  );
  judge(
    mcnc,
    MCNC_FUNCTIONS,
    `MCNC: geometric mean ${mean.toFixed(3)} of the paper's`,
    `at most ${MOST_MEAN_RATIO}`,
    mean <= MOST_MEAN_RATIO,
  );
  judge(mcnc, MCNC_FUNCTIONS, `MCNC: ${above} above the paper's`, 'none', above === 0);
  judge(
    revLib,
    REVLIB_FUNCTIONS,
    `RevLib: ${totals(revLib)}, ${notBelow} not below`,
    'all below',
    notBelow === 0,
  );
  judge(
    rows,
    both,
    `The slowest first layout took ${first} s`,
    `within ${MOST_FIRST_SECONDS} s`,
    first <= MOST_FIRST_SECONDS,
  );
  judge(rows, both, `Peak of ${peak} MB`, `under ${MOST_MEGABYTES} MB`, peak < MOST_MEGABYTES);
}
