// Writes an atlas's records back to `seeds/records/`.

import { type Credit, outsideContributor } from '../../admission/credit.js';
import { renameLayout } from '../../admission/renaming.js';
import { layoutText } from '../../formats/layout/layout-text.js';
import { namedCells, substituteInputs } from '../../lattice/lattice.js';
import { proofCovers } from '../../lattice/lower-bound.js';
import type { Database } from '../../store/database.js';
import { type FunctionRow, labelOf, readFunctionsBy } from '../../store/functions.js';
import { layoutOfRow } from '../../store/layouts.js';
import type { Run } from '../../store/rows.js';
import { readStandings, type Standing } from '../../store/standing.js';
import { readBenchmarks, suiteFunctions, suiteLabels } from '../../store/suites.js';
import type { Transaction } from '../../store/transaction.js';
import { isComparable, readWorthKeeping } from '../../store/worth-keeping.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';
import { groupBy } from '../../support/group-by.js';
import { naturalOrder } from '../../support/natural-order.js';
import { pluck } from '../../support/pluck.js';
import { howObtained } from './how-obtained.js';
import {
  readRecordFile,
  readRecordFiles,
  type SeedCredit,
  type SeedFunction,
  type SeedLattice,
  type SeedRefutation,
  type SeedRun,
  writeRecordFile,
} from './record-files.js';
import { isExtra } from './seed-units.js';

function hundredths(seconds: number): number {
  return Math.round(seconds * 100) / 100;
}

function byLabel(a: { label: string | null }, b: { label: string | null }): number {
  return naturalOrder(String(a.label), String(b.label));
}

function creditOf(row: Required<Credit>, run: Run | undefined): SeedCredit {
  const { algorithm, contributorName: contributor, createdAt, seconds, reference } = row;
  return {
    algorithm,
    contributor,
    date: createdAt.toISOString(),
    seconds: seconds === null ? undefined : hundredths(seconds),
    reference: reference ?? howObtained(row, run),
  };
}

function seedRuns(runs: readonly Run[]): SeedRun[] | undefined {
  const cold = runs.filter(isComparable).map(({ version, parameters, seconds, timedOut }) => ({
    version,
    parameters: parameters as SeedRun['parameters'],
    seconds: hundredths(seconds ?? 0),
    timedOut,
  }));
  return cold.length > 0 ? cold : undefined;
}

async function seedLattices(tx: Transaction, fn: FunctionRow): Promise<SeedLattice[]> {
  const { classId, inputs, fromCanonical } = fn;
  const { runs, layouts, lattices } = await readWorthKeeping(tx, classId);
  return lattices.map((row) => {
    const own = runs.filter(
      ({ kind, latticeId, algorithm }) =>
        kind === 'SYNTHESIS' && latticeId === row.id && algorithm === row.algorithm,
    );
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
        runs: seedRuns(
          runs.filter(({ layoutId, algorithm }) => layoutId === layout.id && algorithm === layout.algorithm),
        ),
      }));
    return {
      ...creditOf(row, own[0]),
      cells: namedCells(substituteInputs(row, fromCanonical), inputs).map((cells) => cells.join(' ')),
      delayUnknown: (row.criticalPath === null && !row.onFront) || undefined,
      runs: seedRuns(own.filter(({ layoutId }) => layoutId === null)),
      layouts: wirings.length > 0 ? wirings : undefined,
    };
  });
}

function strongestRefutations(standing: Standing): SeedRefutation[] {
  const proofs = standing.refutations
    .map(({ rows, cols, maxDelay, contributorName }) => ({
      rows,
      cols,
      maxDelay,
      contributor: outsideContributor({ contributorName }),
    }))
    .sort((a, b) => (a.maxDelay ?? 0) - (b.maxDelay ?? 0));
  return proofs.filter(
    (proof) => !proofs.some((other) => other !== proof && proofCovers(other, proof, proof)),
  );
}

/** A repeat has its class's other results from an earlier function of its file, and keeps only its record. */
async function seedFunction(tx: Transaction, fn: FunctionRow, isRepeat: boolean): Promise<SeedFunction> {
  const { label, outputName, inputs, fingerprint, fullySpecified, classId } = fn;
  const head = {
    label: label as string,
    outputName: outputName ?? undefined,
    inputs,
    fingerprint,
    fullySpecified,
  };
  const [standing] = await readStandings(tx, [classId]);
  const searched = Object.fromEntries(
    Object.entries(standing.searched).map(([limit, seconds]) => [limit, hundredths(seconds)]),
  );
  const all = await seedLattices(tx, fn);
  const lattices = isRepeat ? [{ ...all[0], runs: undefined, layouts: undefined }] : all;
  return { ...head, searched, refuted: strongestRefutations(standing), lattices };
}

async function chosenFunctions(
  tx: Transaction,
  folder: string,
  suites: readonly string[],
): Promise<FunctionRow[]> {
  const labels = [
    ...(await suiteLabels(tx, 'published')),
    ...readRecordFiles(folder).flatMap(({ functions }) => pluck(functions, 'label')),
  ];
  for (const suite of suites)
    labels.push(...(await suiteFunctions(tx, suite)).map(({ label }) => label as string));
  for (const { benchmark, functions } of generatedBenchmarks())
    labels.push(...functions.map((_, output) => labelOf(benchmark, output)));
  const functions = await readFunctionsBy(tx, 'label', labels);
  const standings = await readStandings(tx, pluck(functions, 'classId'));
  return functions.filter((_, at) => standings[at].best());
}

/**
 * Writes the functions that are published, generated, already seeded or in `suites`, and names the benchmarks
 * whose files changed. The atlas must have loaded the folder first, so that nothing in it is lost.
 */
export async function writeRecords(
  { client }: Database,
  folder: string,
  suites: readonly string[] = [],
): Promise<string[]> {
  const changed: string[] = [];
  for (const [benchmark, rows] of groupBy(
    await chosenFunctions(client, folder, suites),
    (fn) => fn.benchmarkName as string,
  )) {
    const earlier = readRecordFile(benchmark, folder);
    const records = new Map(earlier?.functions.map((record) => [record.label, record]));
    const [{ suiteName }] = await readBenchmarks(client, [benchmark]);
    const suite = earlier?.suite ?? suiteName;
    const classes = new Set<number>();
    for (const fn of rows.sort(byLabel)) {
      const held = records.get(fn.label as string);
      if (held && held.fingerprint !== fn.fingerprint) continue;
      const isRepeat = classes.has(fn.classId) && isExtra({ benchmark, suite });
      records.set(fn.label as string, await seedFunction(client, fn, isRepeat));
      classes.add(fn.classId);
    }
    const functions = [...records.values()].sort(byLabel);
    const file = {
      benchmark,
      suite,
      declaredInputs:
        earlier?.declaredInputs ??
        pluck(rows, 'declaredInputs').reduce((most, each) => (each.length > most.length ? each : most)),
      functions,
    };
    if (writeRecordFile(file, folder)) changed.push(benchmark);
  }
  return changed.sort();
}
