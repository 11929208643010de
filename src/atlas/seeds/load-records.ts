import type { AnyFunction } from '../../logic/wide-function.js';
import { labelOf, readFunctionsBy, readOwnFunction } from '../../store/functions.js';
import { transactAtLength } from '../../store/transaction.js';
import { groupBy } from '../../support/group-by.js';
import { mapLimited } from '../../support/map-limited.js';
import { fingerprintOf } from '../../wide/any-function.js';
import { atLine } from '../dump/admit-lines.js';
import type { LineType, Placed } from '../dump/dump-format.js';
import { Restoration } from '../dump/restoration.js';
import { restoreLines } from '../dump/restore-dump.js';
import type { Services } from '../services.js';
import type { RecordFile, SeedFunction } from './record-files.js';
import { recordLines, whereOf } from './seed-lines.js';
import { suiteNamed } from './suite-descriptions.js';

export interface Seed {
  readonly file: RecordFile;
  readonly record: SeedFunction;
  /** Known beforehand only for a generated function. */
  readonly fn?: AnyFunction;
}

const LINE_ORDER: readonly LineType[] = [
  'suite',
  'benchmark',
  'function',
  'lattice',
  'refutation',
  'layout',
  'run',
];

/** The suites that are defined in code, as records without results. */
export async function generatedSeeds({ quick }: Services): Promise<Seed[]> {
  return (await quick('generatedBenchmarks')).flatMap(({ suite, benchmark, functions }) =>
    functions.map((fn, output) => {
      const inputs = [...fn.inputs];
      const head = {
        label: labelOf(benchmark, output),
        inputs,
        fingerprint: fingerprintOf(fn),
        fullySpecified: true,
      };
      const file = { benchmark, suite, declaredInputs: inputs, functions: [] };
      return { file, record: { ...head, refuted: [], lattices: [] }, fn };
    }),
  );
}

/** Leaves out a record with don't-cares that waits for its PLA, and one whose label a user gave to another function. */
async function withFunctions(
  { db, quick, log }: Services,
  seeds: readonly Seed[],
): Promise<Required<Seed>[]> {
  const stored = await readFunctionsBy(
    db.client,
    'label',
    seeds.map(({ record }) => record.label),
  );
  const byLabel = new Map(stored.map((row) => [row.label, row]));
  const found = await mapLimited(seeds, async ({ file, record, fn }) => {
    const row = byLabel.get(record.label);
    if (row && record.lattices.length === 0) return [];
    if (row && row.fingerprint !== record.fingerprint) {
      log.warn({ label: record.label }, 'seeded record left out: its label names another function here');
      return [];
    }
    if (row) return { file, record, fn: await readOwnFunction(db.client, row) };
    if (!record.fullySpecified) return [];
    return { file, record, fn: fn ?? (await atLine(whereOf(record), () => quick('readBack', record))) };
  });
  return found.flat();
}

/** Verifies and stores the records. It only ever adds, so it can be repeated and displaces nothing better. */
export async function loadRecords(
  services: Services,
  files: readonly RecordFile[],
  generated: readonly Seed[] = [],
): Promise<void> {
  const twins = new Map(generated.map((seed) => [seed.record.label, seed]));
  const recorded = files.flatMap((file) =>
    file.functions.map((record) => {
      const twin = twins.get(record.label);
      return twin?.record.fingerprint === record.fingerprint ? { ...twin, record } : { file, record };
    }),
  );
  for (const { record } of recorded) twins.delete(record.label);
  const seeds = await withFunctions(services, [...twins.values(), ...recorded]);
  const lines: Placed[] = [];
  for (const [name, own] of groupBy(seeds, ({ file }) => file.suite)) {
    const where = `The seeded suite ${name}`;
    lines.push({ type: 'suite', where, ...suiteNamed(name), labels: own.map(({ record }) => record.label) });
    for (const benchmark of new Set(own.map(({ file }) => file.benchmark)))
      lines.push({ type: 'benchmark', where, name: benchmark, suite: name });
  }
  let lastId = 0;
  for (const { file, record, fn } of seeds)
    await atLine(whereOf(record), () => lines.push(...recordLines(file, record, fn, () => ++lastId)));
  lines.sort((a, b) => LINE_ORDER.indexOf(a.type) - LINE_ORDER.indexOf(b.type));
  await transactAtLength(services.db, (tx) => restoreLines(new Restoration(services, tx), lines));
}
