import { groupBy } from '../../src/support/group-by.js';
import type { BenchmarkFlags, Measured } from './driver.js';
import { ENGINE_SETS, type EngineCase, type EngineResult, engineCases, type SetName } from './engine-sets.js';

type Row = EngineCase & Measured<EngineResult>;

interface Totals {
  readonly count: number;
  readonly area: number;
  readonly noLarger: number;
  readonly proved: number;
}

const TARGETS: Readonly<Record<SetName, readonly [string, (totals: Totals) => boolean]>> = {
  area: ['at most 2400, and none larger', ({ area, noLarger, count }) => area <= 2400 && noLarger === count],
  delay: ['at most 745, and none larger', ({ area, noLarger, count }) => area <= 745 && noLarger === count],
  proofs: ['65 proved optimal', ({ proved }) => proved >= 65],
  chains: ['none larger', ({ noLarger, count }) => noLarger === count],
};

/** A published area from which a function counts as large. Table I has none between 56 and 150. */
const LARGE_AREA: number = 100;

function areasText(rows: readonly Row[]): string {
  const total = (value: (row: Row) => number): number => rows.reduce((sum, row) => sum + value(row), 0);
  return `${rows.length} functions: area ${total((row) => row.area)} against ${total((row) => row.published)}`;
}

export function reportEngine(rows: readonly Row[], { seconds }: BenchmarkFlags): void {
  for (const [set, own] of groupBy(rows, (row) => row.set)) {
    const { source, tables } = ENGINE_SETS[set];
    console.log(`\n## ${set}: ${source}, Table ${tables.join(' and ')}\n`);
    console.log(
      `| function | delay limit | published | ours | bound | found at, s | ended at, s |\n${'|---'.repeat(7)}|`,
    );
    for (const row of own) {
      const fields = [
        row.label,
        row.maxDelay ?? '',
        row.published,
        `${row.rows}×${row.cols} = ${row.area}`,
        row.optimal ? 'optimal' : row.lowerBound,
        row.foundAt,
        row.seconds,
      ];
      console.log(`| ${fields.join(' | ')} |`);
    }
    const sum = (value: (row: Row) => number | boolean): number =>
      own.reduce((total, row) => total + Number(value(row)), 0);
    const totals = {
      count: own.length,
      area: sum((row) => row.area),
      noLarger: sum((row) => row.area <= row.published),
      proved: sum((row) => row.optimal),
    };
    const [target, isMet] = TARGETS[set];
    const whole = engineCases(seconds).filter((each) => each.set === set).length === own.length;
    console.log(`\n${areasText(own)}, ${totals.noLarger} no larger, ${totals.proved} proved optimal.`);
    const bySize = groupBy(own, (row) => (row.published < LARGE_AREA ? 'below' : 'from'));
    for (const [side, part] of set === 'area' ? bySize : [])
      console.log(`Published ${side} ${LARGE_AREA} switches, ${areasText(part)}.`);
    if (set === 'delay') console.log('The search under a delay limit was tuned on these functions.');
    console.log(`Target, ${target}: ${!whole ? 'rows are missing' : isMet(totals) ? 'met' : 'MISSED'}.`);
  }
  const most = (value: (row: Row) => number): number => Math.max(0, ...rows.map(value));
  console.log(
    `\nPeak memory ${most((row) => row.peakMegabytes)} MB. Longest run ${most((row) => row.seconds)} s.`,
  );
}
