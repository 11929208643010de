import type { Services } from '../../jobs/services.js';
import type { Credit } from '../../store/credits.js';
import type { Transaction } from '../../store/database.js';
import { type FunctionRow, saveFunctions, WITHOUT_TABLES } from '../../store/functions.js';
import { saveLattices } from '../../store/lattices.js';
import { saveLayouts } from '../../store/layouts.js';
import { saveRefutations } from '../../store/refutations.js';
import { saveFinishedRuns } from '../../store/runs.js';
import { saveBenchmark } from '../../store/suites.js';
import { functionOfTables } from '../../store/tables.js';
import { transact } from '../../store/transact.js';
import { mapLimited } from '../../support/map-limited.js';
import type { AdmittedRecords } from './admit-records.js';
import type { RecordFile, SeedCredit, SeedFunction } from './record-files.js';
import { suiteNamed } from './suite-descriptions.js';

export interface Admitted extends AdmittedRecords {
  readonly file: RecordFile;
  readonly record: SeedFunction;
}

const LATTICES_PER_BATCH: number = 250;

function creditOf({ algorithm, contributor, date, seconds, reference }: SeedCredit): Credit {
  return { algorithm, contributorName: contributor, createdAt: new Date(date), seconds, reference };
}

/** Leaves out a record with don't-cares that waits for its PLA, and one whose label a user gave to another function. */
export async function admitAll(
  { db, quick, log }: Services,
  files: readonly RecordFile[],
): Promise<Admitted[]> {
  const records = files.flatMap((file) => file.functions.map((record) => ({ file, record })));
  const stored = await db.prisma.function.findMany({
    where: { label: { in: records.map(({ record }) => record.label) } },
    omit: WITHOUT_TABLES,
    include: { class: { select: { onSet: true, careSet: true, inputCount: true } } },
  });
  const byLabel = new Map(stored.map((row) => [row.label, row]));
  const admitted = await mapLimited(records, async ({ file, record }) => {
    const row = byLabel.get(record.label);
    if (row && row.fingerprint !== record.fingerprint) {
      log.warn({ label: record.label }, 'seeded record left out: its label names another function here');
      return [];
    }
    if (!row && !record.fullySpecified) return [];
    const form = row && {
      fn: functionOfTables(row.class, row.class.inputCount),
      toCanonical: row.toCanonical,
      fromCanonical: row.fromCanonical,
    };
    return { file, record, ...(await quick('admitRecords', record, form)) };
  });
  return admitted.flat();
}

async function saveReadBacks(tx: Transaction, admitted: readonly Admitted[]): Promise<void> {
  const fresh = admitted.filter(({ readBack }) => readBack);
  for (const file of new Set(fresh.map((each) => each.file))) {
    const labels = fresh.filter((each) => each.file === file).map(({ record }) => record.label);
    await saveBenchmark(tx, file.benchmark, suiteNamed(file.suite), labels);
  }
  const entries = fresh.flatMap(({ readBack, file, record }) => {
    const place = {
      benchmarkName: file.benchmark,
      output: Number(record.label.split(':')[1]),
      outputName: record.outputName ?? null,
    };
    return readBack ? { ...readBack, declaredInputs: file.declaredInputs, place } : [];
  });
  await saveFunctions(tx, entries);
}

async function saveResults(tx: Transaction, admitted: readonly Admitted[]): Promise<void> {
  const rows = await tx.function.findMany({
    where: { label: { in: admitted.map(({ record }) => record.label) } },
    omit: WITHOUT_TABLES,
  });
  const byLabel = new Map(rows.map((row) => [row.label, row]));
  const functionOf = ({ label }: SeedFunction): FunctionRow => byLabel.get(label) as FunctionRow;
  const entries = admitted.flatMap(({ record, lattices }) =>
    lattices.map((each, at) => ({ ...each, seed: record.lattices[at], fn: functionOf(record) })),
  );
  const saved = await saveLattices(
    tx,
    entries.map(({ seed, fn, verified }) => ({ ...creditOf(seed), fn, verified })),
  );
  await saveRefutations(
    tx,
    admitted.flatMap(({ record }) =>
      record.refuted.map((proof) => ({ ...proof, classId: functionOf(record).classId })),
    ),
  );
  await saveLayouts(
    tx,
    entries.flatMap(({ seed, fn, layouts }, at) =>
      (seed.layouts ?? []).map((layout, nth) => ({
        ...creditOf(layout),
        fn,
        latticeId: saved[at].id,
        verified: layouts[nth],
      })),
    ),
  );
  await saveFinishedRuns(
    tx,
    entries.flatMap(({ seed: { algorithm, date, runs = [] }, fn }, at) =>
      runs.map(({ version, parameters, seconds, timedOut }) => ({
        spec: { kind: 'SYNTHESIS' as const, algorithm, version, parameters, warm: false, fn },
        result: { latticeId: saved[at].id, seconds, timedOut },
        finishedAt: new Date(date),
      })),
    ),
  );
}

/** Prisma's query compiler keeps the memory of the largest statement that it has seen. */
function batchesOf(admitted: readonly Admitted[]): Admitted[][] {
  const batches: Admitted[][] = [];
  let lattices = 0;
  for (const each of admitted) {
    if (lattices >= batches.length * LATTICES_PER_BATCH) batches.push([]);
    batches[batches.length - 1].push(each);
    lattices += each.lattices.length;
  }
  return batches;
}

/** It only ever adds, so it can be repeated and displaces nothing better. */
export async function saveAdmitted({ db }: Services, admitted: readonly Admitted[]): Promise<void> {
  if (admitted.length === 0) return;
  await transact(db, async (tx) => {
    await saveReadBacks(tx, admitted);
    for (const batch of batchesOf(admitted)) await saveResults(tx, batch);
  });
}

/** Verifies and stores the records. */
export async function loadRecords(services: Services, ...files: RecordFile[]): Promise<void> {
  await saveAdmitted(services, await admitAll(services, files));
}
