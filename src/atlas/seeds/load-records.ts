import type { AnyFunction } from '../../logic/wide-function.js';
import { labelOf, readFunctionsBy, readOwnFunction } from '../../store/functions.js';
import { transactAtLength } from '../../store/transaction.js';
import { AtlasError } from '../../support/atlas-error.js';
import { groupBy } from '../../support/group-by.js';
import { mapLimited } from '../../support/map-limited.js';
import { fingerprintOf } from '../../view/view.js';
import { UNDECIDED } from '../../wide/input-solver.js';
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
export async function generatedSeeds({ onThread }: Services): Promise<Seed[]> {
  return (await onThread('generatedBenchmarks')).flatMap(({ suite, benchmark, functions }) =>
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
  { db, onThread, log }: Services,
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
    return { file, record, fn: fn ?? (await atLine(whereOf(record), () => onThread('readBack', record))) };
  });
  return found.flat();
}

/**
 * Verifies and stores the records. It only ever adds, so it can be repeated and displaces nothing better.
 * Gives those that are left out because the SAT solver ran out of time on them.
 */
export function loadRecords(
  services: Services,
  files: readonly RecordFile[],
  generated: readonly Seed[] = [],
): Promise<Seed[]> {
  const twins = new Map(generated.map((seed) => [seed.record.label, seed]));
  const recorded = files.flatMap((file) =>
    file.functions.map((record) => {
      const twin = twins.get(record.label);
      return twin?.record.fingerprint === record.fingerprint ? { ...twin, record } : { file, record };
    }),
  );
  for (const { record } of recorded) twins.delete(record.label);
  return loadAllPossible(services, [...twins.values(), ...recorded]);
}

async function loadAllPossible(services: Services, seeds: readonly Seed[]): Promise<Seed[]> {
  try {
    await loadSeeds(services, await withFunctions(services, seeds));
    return [];
  } catch (error) {
    if (!(error instanceof AtlasError) || error.details.verdict !== UNDECIDED.verdict) throw error;
    if (seeds.length > 1) {
      const first = await loadAllPossible(services, seeds.slice(0, seeds.length >> 1));
      return [...first, ...(await loadAllPossible(services, seeds.slice(seeds.length >> 1)))];
    }
    services.log.warn({ label: seeds[0].record.label, reason: error.message }, 'seeded record postponed');
    return [...seeds];
  }
}

async function loadSeeds(services: Services, seeds: readonly Required<Seed>[]): Promise<void> {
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
