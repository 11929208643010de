// The sets on which the engine has no published figure to meet. No tuning saw these seeds or circuits.
import { areaOf } from '../../src/lattice/lattice.js';
import { leastDegree } from '../../src/logic/least-degree.js';
import { generatedBenchmarks } from '../../src/suites/generated-suites.js';
import { type Random, seededRandom } from '../../src/support/random.js';
import { offerConstructions } from '../../src/synthesis/constructions/constructions.js';
import { resolveParameters } from '../../src/synthesis/parameters.js';
import { SynthesisRun } from '../../src/synthesis/synthesis-run.js';
import { functionByLabel } from './functions.js';
import {
  atLeast,
  exactly,
  innerProduct,
  type KnownFunction,
  planted,
  readOnce,
} from './structured-functions.js';

export interface Problem extends KnownFunction {
  readonly maxDelay?: number;
  /** Its label, if it is not generated here. */
  readonly label?: string;
}

export interface Areas {
  readonly area: number;
  readonly known: number;
}

interface StructureSet {
  /** Of `--seconds`. */
  readonly timeShare: number;
  readonly problems: Readonly<Record<string, (random: Random) => Problem>>;
  readonly target?: readonly [string, (rows: readonly Areas[]) => boolean];
}

const FIRST_SEED: number = 20_261_221;
/** Of each of these circuits, the output with the most products. */
const DELAY_LABELS: string =
  'apla:7 br1:0 dk27:2 exp:14 exps:20 lin:4 luc:20 m3:7 newcond:0 p82:6 pope:7 sqn:2';
const SEEDED_SUITES: readonly string[] = ['parity', 'majority', 'k-out-of-n'];

export function total(rows: readonly Areas[], field: keyof Areas): number {
  return rows.reduce((sum, row) => sum + row[field], 0);
}

export function geometricMean(rows: readonly Areas[]): number {
  return Math.exp(rows.reduce((sum, { area }) => sum + Math.log(area), 0) / rows.length);
}

function below(share: number): (rows: readonly Areas[]) => boolean {
  return (rows) =>
    rows.every(({ area, known }) => area <= known) && total(rows, 'area') <= share * total(rows, 'known');
}

function draws(count: number, draw: (random: Random) => Problem): StructureSet['problems'] {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [`draw-${at + 1}`, draw]));
}

/** Each is known by its best construction. */
function labelled(labels: readonly string[], isLimited: boolean): StructureSet['problems'] {
  const problem = (label: string): Problem => {
    const fn = functionByLabel(label);
    const maxDelay = isLimited ? leastDegree(fn) : undefined;
    const run = new SynthesisRun(fn, resolveParameters({ maxDelay }));
    offerConstructions(run);
    return { fn, label, maxDelay, known: run.best ? areaOf(run.best) : 0 };
  };
  return Object.fromEntries(labels.map((label) => [label, () => problem(label)]));
}

const countingProblems: StructureSet['problems'] = Object.fromEntries(
  [11, 12, 13, 14, 15, 16].flatMap((n) =>
    [1, 2, 3]
      .map((quarters) => Math.round((n * quarters) / 4))
      .flatMap((k) => [
        [`at-least-${k}-of-${n}`, (random: Random) => atLeast(k, n, random)],
        [`exactly-${k}-of-${n}`, (random: Random) => exactly(k, n, random)],
      ]),
  ),
);

export const STRUCTURE_SETS: Readonly<Record<string, StructureSet>> = {
  counting: {
    timeShare: 1 / 6,
    problems: countingProblems,
    target: ['none above its grid, and 25% below in total', below(0.75)],
  },
  'inner-product': {
    timeShare: 1 / 6,
    problems: { '7-pairs': (random) => innerProduct(7, random) },
    target: ['at most 300', (rows) => total(rows, 'area') <= 300],
  },
  'read-once': {
    timeShare: 1 / 6,
    problems: draws(12, (random) => readOnce(16, random)),
    target: ['none above its composition, and half in total', below(0.5)],
  },
  'planted-10': {
    timeShare: 1 / 2,
    problems: draws(8, (random) => planted(10, 14, random)),
    target: ['a geometric mean of at most 180', (rows) => geometricMean(rows) <= 180],
  },
  'planted-12': {
    timeShare: 1,
    problems: draws(4, (random) => planted(12, 16, random)),
    target: ['a geometric mean of at most 700', (rows) => geometricMean(rows) <= 700],
  },
  'unseen-delay': { timeShare: 1 / 6, problems: labelled(DELAY_LABELS.split(' '), true) },
  seeded: {
    timeShare: 1 / 6,
    problems: labelled(
      generatedBenchmarks()
        .filter(({ suite }) => SEEDED_SUITES.includes(suite))
        .map(({ benchmark }) => `${benchmark}:0`),
      false,
    ),
  },
};

export interface StructureCase {
  readonly key: string;
  readonly set: string;
  readonly name: string;
  readonly limit: number;
}

export function structureCases(seconds: number): StructureCase[] {
  return Object.entries(STRUCTURE_SETS).flatMap(([set, { timeShare, problems }]) => {
    const limit = Number((seconds * timeShare).toFixed(2));
    return Object.keys(problems).map((name) => ({ key: `${set} ${name} ${limit}s`, set, name, limit }));
  });
}

export function problemOf({ set, name }: StructureCase): Problem {
  const { problems } = STRUCTURE_SETS[set];
  return problems[name](seededRandom(FIRST_SEED + Object.keys(problems).indexOf(name)));
}
