// Switches the engine's techniques off one at a time, on functions that the README does not report.
// node dist/bench/techniques.js [--seconds 3] [--jobs 2] [--only '^(none|melts) '] [--report]

import { readRecordFiles } from '../src/atlas/seeds/record-files.js';
import { isExtra } from '../src/atlas/seeds/seed-units.js';
import { synthesize } from '../src/buildable/synthesize.js';
import { groupBy } from '../src/support/group-by.js';
import { seededRandom } from '../src/support/random.js';
import { shuffle } from '../src/support/shuffle.js';
import { sum } from '../src/support/sum.js';
import { TECHNIQUES } from '../src/synthesis/option-table.js';
import type { Technique } from '../src/synthesis/options.js';
import type { Statistics } from '../src/synthesis/run-types.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { anyFunctionByLabel, plaText } from './support/functions.js';
import { checkedResult } from './support/run-engine.js';
import { planted } from './support/structured-functions.js';

interface TechniqueCase {
  readonly key: string;
  /** A label, or the seed of a planted function. */
  readonly subject: string | number;
  readonly off: Technique | 'none';
  readonly seed: number;
  readonly threads: number;
  readonly seconds: number;
}

interface TechniqueResult {
  readonly area: number;
  readonly lowerBound: number;
  readonly statistics: Statistics;
}

type Row = TechniqueCase & TechniqueResult;

const PER_KIND: number = 6;
/** Small, then large with few, with many and with very many inputs, then those of long covers. */
const KINDS: readonly ((area: number, inputs: number) => boolean)[] = [
  (area) => area >= 20 && area <= 50,
  (area, inputs) => area > 100 && inputs <= 11,
  (area, inputs) => area > 100 && inputs > 11 && inputs <= 20,
  (area, inputs) => area > 100 && inputs > 20,
  (area, inputs) => area > 700 && inputs > 9 && inputs <= 20,
];
const SEEDS: readonly number[] = [1, 2, 3];
const PLANTED_SEEDS: readonly number[] = [2301, 2302, 2303, 2304];

/** Drawn by a fixed seed from the circuits that no paper uses, by the size of their seeded records. */
function drawnLabels(): string[] {
  const records = readRecordFiles()
    .filter((file) => isExtra(file) && plaText(file.benchmark) !== null)
    .flatMap(({ functions }) => functions);
  const labels = KINDS.flatMap((isOfKind) =>
    shuffle(
      records.filter(({ inputs, lattices: [{ cells }] }) =>
        isOfKind(cells.length * cells[0].split(' ').length, inputs.length),
      ),
      seededRandom(23),
    )
      .slice(0, PER_KIND)
      .map(({ label }) => label),
  );
  return [...new Set(labels)];
}

function cases({ seconds }: BenchmarkFlags): TechniqueCase[] {
  const labels = drawnLabels();
  const runs = (
    offs: readonly TechniqueCase['off'][],
    subjects: readonly (string | number)[],
    threads: number,
    limit: number,
    seed: number = 1,
  ): TechniqueCase[] =>
    subjects.flatMap((subject) =>
      offs.map((off) => ({
        key: `${off} ${subject} ${limit}s ${threads} threads seed ${seed}`,
        subject,
        off,
        seed,
        threads,
        seconds: limit,
      })),
    );
  const onOneThread = (Object.keys(TECHNIQUES) as Technique[]).filter((name) => name !== 'patience');
  return [
    ...SEEDS.flatMap((seed) => runs(['none', ...onOneThread], labels, 1, seconds, seed)),
    ...runs(['none', 'patience'], labels.slice(PER_KIND), 2, seconds),
    // A melt takes seconds, and is for functions that hide a small lattice.
    ...runs(['none', 'melts'], PLANTED_SEEDS, 1, 8 * seconds),
  ];
}

async function run({ subject, off, seed, threads, seconds }: TechniqueCase): Promise<TechniqueResult> {
  const target = typeof subject === 'string' ? subject : planted(10, 14, seededRandom(subject)).fn;
  const fn = typeof target === 'string' ? anyFunctionByLabel(target) : target;
  const result = await synthesize(fn, {
    seconds,
    seed,
    threads,
    options: off === 'none' ? {} : { [off]: false },
  });
  const { area, lowerBound } = await checkedResult(target, fn, result);
  return { area, lowerBound, statistics: result.statistics };
}

/** Each run is set against the one with every technique on, for the same function and seed. */
function report(rows: Row[]): void {
  const settingOf = ({ subject, threads, seconds, seed }: Row): string =>
    `${subject} ${threads} ${seconds} ${seed}`;
  const whole = new Map(rows.flatMap((row) => (row.off === 'none' ? [[settingOf(row), row]] : [])));
  const groups = groupBy(
    rows.filter((row) => row.off !== 'none' && whole.has(settingOf(row))),
    (row) => `\`${row.off}\`${typeof row.subject === 'number' ? ', on planted functions' : ''}`,
  );
  console.log('| Off | Runs | Area | Larger | Smaller | Switches that it saved |\n|---|---|---|---|---|---|');
  for (const [name, own] of groups) {
    const others = own.map((row) => whole.get(settingOf(row)) as Row);
    const logs = own.map((row, at) => Math.log(row.area / others[at].area));
    const mean = sum(logs) / logs.length;
    const error = Math.sqrt(sum(logs.map((log) => (log - mean) ** 2)) / (logs.length - 1) / logs.length);
    const change = `${mean < 0 ? '−' : '+'}${Math.abs(100 * Math.expm1(mean)).toFixed(1)}% ± ${(100 * error).toFixed(1)}`;
    const [larger, smaller] = [1, -1].map((sign) => logs.filter((log) => Math.sign(log) === sign).length);
    const saved = sum(others.map(({ statistics }) => Number(statistics[`saved.${own[0].off}`] ?? 0)));
    console.log(`| ${name} | ${own.length} | ${change} | ${larger} | ${smaller} | ${saved} |`);
  }
}

await runBenchmark<TechniqueCase, TechniqueResult>({ name: 'techniques', seconds: 3, cases, run, report });
