// Writes an atlas's records back to `seeds/records/`.
import { layoutText } from '../../formats/layout/layout-text.js';
import { namedCells, substituteInputs } from '../../lattice/lattice.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import { proofCovers } from '../../lattice/structural-bound.js';
import type { Database, Transaction } from '../../store/database.js';
import { type FunctionRow, WITHOUT_TABLES } from '../../store/functions.js';
import type { Lattice, Layout, Run } from '../../store/generated/client.js';
import { bestLayout, layoutOfRow, readLayouts } from '../../store/layouts.js';
import { refutationOfRow } from '../../store/refutations.js';
import { renameLayout } from '../../store/renaming.js';
import { suiteFunctions, suiteLabels } from '../../store/suites.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';
import { groupBy } from '../../support/group-by.js';
import { howObtained } from './how-obtained.js';
import {
  readRecordFile,
  readRecordFiles,
  type SeedCredit,
  type SeedFunction,
  type SeedLattice,
  writeRecordFile,
} from './record-files.js';

function hundredths(seconds: number): number {
  return Math.round(seconds * 100) / 100;
}

function creditOf(row: Lattice | Layout, run: Run | undefined): SeedCredit {
  const { algorithm, contributorName: contributor, createdAt, seconds, reference } = row;
  return {
    algorithm,
    contributor,
    date: createdAt.toISOString(),
    seconds: seconds === null ? undefined : hundredths(seconds),
    reference: reference ?? howObtained(row, run),
  };
}

function isComparable({ kind, state, warm, parameters }: Run): boolean {
  return kind === 'SYNTHESIS' && state === 'DONE' && !warm && !('shape' in (parameters as object));
}

/** The Pareto front, the results of cold runs, and the best layouts with the lattices that they wire. */
async function seedLattices(tx: Transaction, fn: FunctionRow): Promise<SeedLattice[]> {
  const { classId, inputs, fromCanonical } = fn;
  const runs = await tx.run.findMany({ where: { classId }, orderBy: { id: 'asc' } });
  const candidates = await readLayouts(tx, [classId]);
  const layoutIds = [bestLayout(candidates, 'LAYERS'), bestLayout(candidates, 'VOLUME')].flatMap(
    (each) => each?.id ?? [],
  );
  const layouts = await tx.layout.findMany({
    where: { id: { in: layoutIds } },
    orderBy: { layerCount: 'asc' },
  });
  const wanted = [...runs.filter(isComparable), ...layouts].flatMap(({ latticeId }) => latticeId ?? []);
  const lattices = await tx.lattice.findMany({
    where: { classId, hidden: false, OR: [{ onFront: true }, { id: { in: wanted } }] },
    orderBy: [{ area: 'asc' }, { criticalPath: 'asc' }, { createdAt: 'asc' }, { id: 'asc' }],
  });
  return lattices.map((row) => {
    const own = runs.filter(
      ({ kind, latticeId, algorithm }) =>
        kind === 'SYNTHESIS' && latticeId === row.id && algorithm === row.algorithm,
    );
    const cold = own.filter(isComparable).map(({ version, parameters, seconds, timedOut }) => ({
      version,
      parameters: parameters as object,
      seconds: hundredths(seconds ?? 0),
      timedOut,
    }));
    const wirings = layouts
      .filter(({ latticeId }) => latticeId === row.id)
      .map((layout) => ({
        ...creditOf(
          layout,
          runs.find(({ layoutId }) => layoutId === layout.id),
        ),
        text: layoutText(renameLayout(layoutOfRow(layout), fromCanonical), inputs)
          .trimEnd()
          .split('\n'),
      }));
    return {
      ...creditOf(row, own[0]),
      cells: namedCells(substituteInputs(row, fromCanonical), inputs).map((cells) => cells.join(' ')),
      delayUnknown: (row.criticalPath === null && !row.onFront) || undefined,
      runs: cold.length > 0 ? cold : undefined,
      layouts: wirings.length > 0 ? wirings : undefined,
    };
  });
}

async function strongestRefutations(tx: Transaction, classId: number): Promise<Refutation[]> {
  const rows = await tx.refutation.findMany({
    where: { classId },
    select: { rows: true, cols: true, maxDelay: true },
    orderBy: [{ maxDelay: 'asc' }, { rows: 'asc' }, { cols: 'asc' }],
  });
  const proofs = rows.map(refutationOfRow);
  return proofs.filter(
    (proof) => !proofs.some((other) => other !== proof && proofCovers(other, proof, proof.maxDelay)),
  );
}

async function seedFunction(tx: Transaction, fn: FunctionRow): Promise<SeedFunction> {
  const { label, outputName, inputs, fingerprint, fullySpecified, classId } = fn;
  const head = {
    label: label as string,
    outputName: outputName ?? undefined,
    inputs,
    fingerprint,
    fullySpecified,
  };
  return { ...head, refuted: await strongestRefutations(tx, classId), lattices: await seedLattices(tx, fn) };
}

async function chosenFunctions(
  tx: Transaction,
  folder: string,
  suites: readonly string[],
): Promise<FunctionRow[]> {
  const labels = [
    ...(await suiteLabels(tx, 'published')),
    ...readRecordFiles(folder).flatMap(({ functions }) => functions.map(({ label }) => label)),
  ];
  for (const suite of suites)
    labels.push(...(await suiteFunctions(tx, suite)).map(({ label }) => label as string));
  const generated = generatedBenchmarks().map(({ benchmark }) => benchmark);
  return tx.function.findMany({
    where: {
      OR: [{ label: { in: labels } }, { benchmarkName: { in: generated } }],
      class: { bestArea: { not: null } },
    },
    omit: WITHOUT_TABLES,
  });
}

/**
 * Writes the functions that are published, generated, already seeded or in `suites`, and names the benchmarks
 * whose files changed. The atlas must have loaded the folder first, so that nothing in it is lost.
 */
export async function writeRecords(
  { prisma }: Database,
  folder: string,
  suites: readonly string[] = [],
): Promise<string[]> {
  const changed: string[] = [];
  for (const [benchmark, rows] of groupBy(
    await chosenFunctions(prisma, folder, suites),
    (fn) => fn.benchmarkName as string,
  )) {
    const earlier = readRecordFile(benchmark, folder);
    const records = new Map(earlier?.functions.map((record) => [record.label, record]));
    for (const fn of rows) {
      const held = records.get(fn.label as string);
      if (!held || held.fingerprint === fn.fingerprint)
        records.set(fn.label as string, await seedFunction(prisma, fn));
    }
    const { suiteName } = await prisma.benchmark.findUniqueOrThrow({ where: { name: benchmark } });
    const functions = [...records.values()].sort((a, b) =>
      a.label.localeCompare(b.label, 'en', { numeric: true }),
    );
    const file = {
      benchmark,
      suite: earlier?.suite ?? suiteName,
      declaredInputs: earlier?.declaredInputs ?? rows[0].declaredInputs,
      functions,
    };
    if (writeRecordFile(file, folder)) changed.push(benchmark);
  }
  return changed.sort();
}
