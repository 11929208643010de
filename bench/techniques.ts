// Switches the engine's techniques off one at a time, on functions that the README does not report.
// node dist/bench/techniques.js [--seconds 3] [--jobs 2] [--only '^(none|melts) '] [--report]

import { readRecordFiles } from '../src/atlas/seeds/record-files.js';
import { isExtra } from '../src/atlas/seeds/seed-units.js';
import { synthesize } from '../src/buildable/synthesize.js';
import { type BooleanFunction, createFunction, defaultInputNames } from '../src/logic/boolean-function.js';
import { tableOf } from '../src/logic/truth-table.js';
import { groupBy } from '../src/support/group-by.js';
import { seededRandom } from '../src/support/random.js';
import { shuffle } from '../src/support/shuffle.js';
import { sum } from '../src/support/sum.js';
import { TECHNIQUES } from '../src/synthesis/option-table.js';
import type { Technique } from '../src/synthesis/options.js';
import type { Statistics } from '../src/synthesis/run-types.js';
import { viewOf } from '../src/view/view.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { anyFunctionByLabel, plaText } from './support/functions.js';
import { checkedResult } from './support/run-engine.js';
import { planted } from './support/structured-functions.js';

interface TechniqueCase {
  readonly key: string;
  /** A label, the seed of a planted function, or `random-N` for a random table of N inputs. */
  readonly subject: string | number;
  readonly off: Technique | 'none';
  readonly seed: number;
  readonly threads: number;
  readonly seconds: number;
  /** Limits the delay to the function's least degree. */
  readonly isTight: boolean;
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
    offs: readonly Technique[],
    subjects: readonly (string | number)[],
    changes: Partial<TechniqueCase> = {},
  ): TechniqueCase[] =>
    subjects.flatMap((subject) =>
      (['none', ...offs] as const).map((off) => {
        const own = { subject, off, seed: 1, threads: 1, seconds, isTight: false, ...changes };
        return { ...own, key: `${off} ${subject} ${settingOf(own)} seed ${own.seed}` };
      }),
    );
  return [
    ...runs(
      (Object.keys(TECHNIQUES) as Technique[]).filter((name) => name !== 'patience'),
      labels,
    ),
    ...[2, 3].flatMap((seed) => runs(['leaps', 'forcing', 'cuts', 'narrowing'], labels, { seed })),
    // Each of these is meant for a setting of its own.
    ...runs(['patience'], labels.slice(PER_KIND), { threads: 2 }),
    ...runs(['melts'], PLANTED_SEEDS, { seconds: 8 * seconds }),
    ...runs(['parts', 'groups'], ['random-10', 'random-11', 'random-12'], { seconds: 5 * seconds }),
    ...runs(
      ['cuts', 'narrowing'],
      labels.slice(PER_KIND).filter((_, at) => at % 2 === 0),
      { seconds: 5 * seconds },
    ),
    ...[1, 2].flatMap((seed) =>
      runs(['forcing', 'leaps'], labels.slice(0, 3 * PER_KIND), { seed, isTight: true }),
    ),
  ];
}

function settingOf({ seconds, threads, isTight }: Omit<TechniqueCase, 'key'>): string {
  return `${seconds} s${threads > 1 ? `, ${threads} threads` : ''}${isTight ? ', least delay' : ''}`;
}

function targetOf(subject: string | number): string | BooleanFunction {
  if (typeof subject === 'number') return planted(10, 14, seededRandom(subject)).fn;
  const count = Number(/^random-(\d+)$/.exec(subject)?.[1]);
  const random = seededRandom(count || 0);
  return count
    ? createFunction(
        defaultInputNames(count),
        tableOf(count, () => random() < 0.5),
      )
    : subject;
}

async function run({
  subject,
  off,
  seed,
  threads,
  seconds,
  isTight,
}: TechniqueCase): Promise<TechniqueResult> {
  const target = targetOf(subject);
  const fn = typeof target === 'string' ? anyFunctionByLabel(target) : target;
  const result = await synthesize(fn, {
    seconds,
    seed,
    threads,
    maxDelay: isTight ? viewOf(fn).leastDegree() : undefined,
    options: off === 'none' ? {} : { [off]: false },
  });
  const { area, lowerBound } = await checkedResult(target, fn, result);
  return { area, lowerBound, statistics: result.statistics };
}

/** Each run is set against the one with every technique on, for the same function and seed. */
function report(rows: Row[]): void {
  const twinOf = (row: Row): string => `${row.subject} ${settingOf(row)} ${row.seed}`;
  const whole = new Map(rows.flatMap((row) => (row.off === 'none' ? [[twinOf(row), row]] : [])));
  const groups = groupBy(
    rows.filter((row) => row.off !== 'none' && whole.has(twinOf(row))),
    (row) =>
      `\`${row.off}\` | ${settingOf(row)}${typeof row.subject === 'number' ? ', planted' : row.subject.startsWith('random-') ? ', random' : ''}`,
  );
  console.log(
    '| Off | Setting | Runs | Area | Larger | Smaller | Switches that it saved |\n|---|---|---|---|---|---|---|',
  );
  for (const [name, own] of groups) {
    const others = own.map((row) => whole.get(twinOf(row)) as Row);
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
