import { type ClassFacts, hasSureFingerprint, type Identified } from '../admission/functions.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { AtlasError } from '../support/atlas-error.js';
import { pluck } from '../support/pluck.js';
import { sha256 } from '../support/sha256.js';
import { viewOf } from '../view/view.js';
import type { Prisma, Function as StoredFunction } from './generated/client.js';
import { insertRows } from './insert-rows.js';
import { functionOfTables, storedTables } from './tables.js';
import type { Transaction } from './transaction.js';

/** Truth tables are read apart, since only worker threads need them. */
export type FunctionRow = Omit<StoredFunction, 'onSet' | 'careSet'>;
export const WITHOUT_TABLES = { onSet: true, careSet: true } as const;
export const LABEL_ORDER: Prisma.FunctionOrderByWithRelationInput[] = [
  { benchmarkName: 'asc' },
  { output: 'asc' },
];

const MAX_LOOKALIKES = 32;

export type FunctionEntry = Identified & {
  readonly declaredInputs: readonly string[];
  readonly place?: {
    readonly benchmarkName: string;
    readonly output: number;
    readonly outputName: string | null;
  };
  /** Needed unless its class is stored, or another entry of that class has them. */
  readonly facts?: ClassFacts;
};

export function labelOf(benchmarkName: string, output: number): string {
  return `${benchmarkName}:${output}`;
}

type Keyed = Pick<FunctionEntry, 'place' | 'contentHash' | 'fn' | 'declaredInputs'>;

export function functionKey({ place, contentHash, fn, declaredInputs }: Keyed): string {
  if (place) return labelOf(place.benchmarkName, place.output);
  return sha256(contentHash, JSON.stringify([fn.inputs, declaredInputs]));
}

async function saveClasses(tx: Transaction, entries: readonly FunctionEntry[]): Promise<Map<string, number>> {
  const data = entries.flatMap(({ facts, classFingerprint: fingerprint, canonical: { fn } }) =>
    facts ? { ...facts, fingerprint, inputCount: fn.inputs.length, ...storedTables(fn) } : [],
  );
  await insertRows(tx, 'FunctionClass', data);
  return readClassIds(tx, entries);
}

/** The stored function under each entry's key: the entry itself, unless the key was taken. */
export async function saveFunctions(
  tx: Transaction,
  entries: readonly FunctionEntry[],
): Promise<FunctionRow[]> {
  const classIds = await saveClasses(tx, entries);
  const keys = entries.map(functionKey);
  await insertRows(
    tx,
    'Function',
    entries.map(({ fn, canonical, place, ...entry }, at) => ({
      key: keys[at],
      label: place && keys[at],
      ...place,
      classId: classIds.get(entry.classFingerprint) as number,
      fingerprint: entry.fingerprint,
      fullySpecified: !viewOf(fn).hasDontCares(),
      inputs: [...fn.inputs],
      declaredInputs: [...entry.declaredInputs],
      toCanonical: canonical.toCanonical,
      fromCanonical: canonical.fromCanonical,
      ...storedTables(fn),
    })),
  );
  const rows = await readFunctionsBy(tx, 'key', keys);
  const byKey = new Map(rows.map((row) => [row.key, row]));
  return keys.map((key) => byKey.get(key) as FunctionRow);
}

export async function readOwnFunction(tx: Transaction, row: FunctionRow): Promise<AnyFunction> {
  const tables = await tx.function.findUniqueOrThrow({ where: { id: row.id }, select: WITHOUT_TABLES });
  return functionOfTables(tables, row.inputs);
}

/** What it takes to check a result in a function's own names and store it in its class's. */
export async function readBothForms(
  tx: Transaction,
  row: FunctionRow,
): Promise<[AnyFunction, CanonicalForm<AnyFunction>]> {
  const [own, fn] = await Promise.all([readOwnFunction(tx, row), readRepresentative(tx, row.classId)]);
  return [own, { fn, toCanonical: row.toCanonical, fromCanonical: row.fromCanonical }];
}

export async function readRepresentatives(
  tx: Transaction,
  classIds: readonly number[],
): Promise<Map<number, AnyFunction>> {
  const select = { id: true, inputCount: true, ...WITHOUT_TABLES } as const;
  const rows = await tx.functionClass.findMany({ where: { id: { in: [...new Set(classIds)] } }, select });
  return new Map(rows.map((row) => [row.id, functionOfTables(row, row.inputCount)]));
}

export async function readRepresentative(tx: Transaction, classId: number): Promise<AnyFunction> {
  return (await readRepresentatives(tx, [classId])).get(classId) as AnyFunction;
}

/** The functions that have one of these values in a column, in label order. */
export function readFunctionsBy<Column extends 'id' | 'key' | 'label' | 'benchmarkName'>(
  tx: Transaction,
  column: Column,
  values: readonly FunctionRow[Column][],
): Promise<FunctionRow[]> {
  return tx.function.findMany({
    where: { [column]: { in: values } },
    omit: WITHOUT_TABLES,
    orderBy: LABEL_ORDER,
  });
}

export async function readClassIds(
  tx: Transaction,
  functions: readonly Pick<Identified, 'classFingerprint'>[],
): Promise<Map<string, number>> {
  const classes = await tx.functionClass.findMany({
    where: { fingerprint: { in: pluck(functions, 'classFingerprint') } },
    select: { id: true, fingerprint: true },
  });
  return new Map(classes.map((each) => [each.fingerprint, each.id]));
}

/** The first few classes that hold a function with this fingerprint. */
export async function readLookalikes(tx: Transaction, fingerprint: string): Promise<AnyFunction[]> {
  const rows = await tx.function.findMany({
    where: { fingerprint },
    select: { classId: true },
    distinct: 'classId',
    orderBy: { classId: 'asc' },
    take: MAX_LOOKALIKES,
  });
  return [...(await readRepresentatives(tx, pluck(rows, 'classId'))).values()];
}

export function labelTaken(label: string | null): AtlasError {
  const message = `The label ${label} already names a different function, so nothing was stored.`;
  return new AtlasError('LABEL_TAKEN', `${message} Give one of the two benchmarks another name.`);
}

/** Throws if a row holds another function than its entry. Only its class settles that for a wide one. */
export async function checkSameFunctions(
  tx: Transaction,
  pairs: readonly { row: FunctionRow; entry: Identified }[],
): Promise<void> {
  const classIds = await readClassIds(tx, pluck(pairs, 'entry'));
  for (const { row, entry } of pairs) {
    const isOfClass = hasSureFingerprint(entry) || classIds.get(entry.classFingerprint) === row.classId;
    if (row.fingerprint !== entry.fingerprint || !isOfClass) throw labelTaken(row.label);
  }
}
