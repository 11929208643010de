// Our implementations of the published algorithms beside their papers' tables.
// node dist/bench/published.js [--seconds 60] [--jobs N] [--only '^sisyphus ,^exact '] [--report]
import { areaOf, namedCells } from '../src/lattice/lattice.js';
import { type PublishedLattice, publishedLattices } from '../src/suites/published.js';
import { synthesize } from '../src/synthesis/synthesize.js';
import { checkResult } from './support/check.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { functionByLabel, hasFunction } from './support/functions.js';
import { packCells } from './support/result-file.js';

interface Comparison {
  readonly algorithm: string;
  readonly source: string;
  readonly tables: readonly string[];
  readonly target?: 'area' | 'settled';
}

interface Case {
  readonly key: string;
  readonly comparison: Comparison;
  readonly claim: PublishedLattice;
}

interface Result {
  readonly rows: number;
  readonly cols: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly timedOut: boolean;
  readonly seconds: number;
  readonly cells: readonly string[];
}

type Row = Case & Result;

const MOST_AREA_RATIO = 1.15;
const LEAST_SETTLED = 50;

/** Those with a target come first. */
const COMPARISONS: readonly Comparison[] = [
  { algorithm: 'exact', source: 'gange-2014', tables: ['I', 'II'], target: 'settled' },
  { algorithm: 'troades', source: 'aksoy-2021', tables: ['VI'], target: 'area' },
  { algorithm: 'sisyphus', source: 'aksoy-altun-2020', tables: ['I'], target: 'area' },
  { algorithm: 'medea', source: 'aksoy-altun-2020', tables: ['I'], target: 'area' },
  { algorithm: 'exact-restricted', source: 'gange-2014', tables: ['I', 'II'] },
  { algorithm: 'phaedra', source: 'aksoy-2021', tables: ['VI'] },
  { algorithm: 'janus', source: 'aksoy-altun-2020', tables: ['I'] },
];

function claimsOf({ algorithm, source, tables }: Comparison): PublishedLattice[] {
  return publishedLattices().filter(
    (claim) =>
      claim.algorithm === algorithm &&
      claim.source === source &&
      tables.includes(claim.table) &&
      hasFunction(claim.function),
  );
}

function cases({ seconds }: BenchmarkFlags): Case[] {
  return COMPARISONS.flatMap((comparison) =>
    claimsOf(comparison).map((claim) => {
      const delay = claim.maxDelay === null ? '' : ` delay ${claim.maxDelay}`;
      return { key: `${claim.algorithm} ${claim.function}${delay} ${seconds}s`, comparison, claim };
    }),
  );
}

async function run({ claim }: Case, flags: BenchmarkFlags): Promise<Result> {
  const fn = functionByLabel(claim.function);
  const maxDelay = claim.maxDelay ?? undefined;
  const { lattice, lowerBound, optimal, timedOut, seconds } = await synthesize(fn, {
    algorithm: claim.algorithm,
    seconds: flags.seconds,
    maxDelay,
  });
  if (!lattice) throw new Error(`${claim.algorithm} found no lattice for ${claim.function}.`);
  const cells = namedCells(lattice, fn.inputs);
  await checkResult(claim.function, cells, { maxDelay });
  return {
    rows: lattice.rows,
    cols: lattice.cols,
    lowerBound: lowerBound.area,
    optimal,
    timedOut,
    seconds: Number(seconds.toFixed(2)),
    cells: packCells(cells),
  };
}

function sizeOf({ rows, cols }: { rows: number; cols: number }): string {
  return `${rows}×${cols} = ${rows * cols}`;
}

function printRow(row: Row): void {
  const { claim } = row;
  const state = row.optimal ? 'optimal' : row.timedOut ? 'timed out' : 'finished';
  const fields = [
    claim.function,
    claim.maxDelay ?? '',
    sizeOf(claim),
    claim.seconds ?? '',
    sizeOf(row),
    row.seconds,
    state,
  ];
  console.log(`| ${fields.join(' | ')} |`);
}

function printTotals(comparison: Comparison, rows: readonly Row[]): void {
  const ours = rows.reduce((sum, row) => sum + areaOf(row), 0);
  const theirs = rows.reduce((sum, row) => sum + areaOf(row.claim), 0);
  const settled = rows.filter((row) => row.optimal).length;
  const all = claimsOf(comparison).length;
  console.log(
    `\n${rows.length} of ${all} rows: area ${ours} against ${theirs} (${(ours / theirs).toFixed(3)}×), ${settled} proved optimal.`,
  );
  if (!comparison.target) return;
  const [target, met] =
    comparison.target === 'area'
      ? [`at most ${MOST_AREA_RATIO}× the paper's area`, ours <= theirs * MOST_AREA_RATIO]
      : [`at least ${LEAST_SETTLED} proved optimal`, settled >= LEAST_SETTLED];
  console.log(`Target, ${target}: ${rows.length < all ? 'rows are missing' : met ? 'met' : 'MISSED'}.`);
}

function printDisagreements(rows: readonly Row[]): void {
  const lines = publishedLattices()
    .filter((claim) => claim.claimedOptimal)
    .flatMap((claim) => {
      const ours = rows.filter((row) => row.claim.function === claim.function);
      const smaller = ours.find((row) => areaOf(row) < areaOf(claim));
      const bounded = ours.find((row) => row.claim.maxDelay === null && row.lowerBound > areaOf(claim));
      const said = `- ${claim.function}: ${claim.source} calls ${sizeOf(claim)} optimal`;
      if (smaller) return [`${said}; our ${smaller.claim.algorithm} has a verified ${sizeOf(smaller)}.`];
      return bounded
        ? [`${said}; our ${bounded.claim.algorithm} proves that ${bounded.lowerBound} are needed.`]
        : [];
    });
  console.log(`\n## Disagreements with claims of optimality\n\n${lines.join('\n') || 'None.'}`);
}

function report(rows: readonly Row[], { seconds }: BenchmarkFlags): void {
  for (const comparison of COMPARISONS) {
    const own = rows.filter((row) => row.comparison.algorithm === comparison.algorithm);
    if (own.length === 0) continue;
    const { algorithm, source, tables } = comparison;
    console.log(`\n## Our ${algorithm} at ${seconds} s, beside ${source}, Table ${tables.join(' and ')}\n`);
    console.log('| function | delay limit | paper | s | ours | s | |\n|---|---|---|---|---|---|---|');
    own.forEach(printRow);
    printTotals(comparison, own);
  }
  printDisagreements(rows);
}

await runBenchmark({ name: 'published', seconds: 60, cases, run, report });
