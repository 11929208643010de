import { type BoundFacts, boundFacts, boundFrom } from '../lattice/structural-bound.js';
import { type BooleanFunction, isFullySpecified } from '../logic/boolean-function.js';
import { type CanonicalForm, canonicalForm } from '../logic/canonical-form.js';
import { fingerprint } from '../logic/fingerprint.js';
import { sha256 } from '../support/sha256.js';
import type { Transaction } from './database.js';
import type { Function as StoredFunction } from './generated/client.js';
import { functionOfTables, storedTables } from './tables.js';

/** Truth tables are read apart, since only worker threads need them. */
export type FunctionRow = Omit<StoredFunction, 'onSet' | 'careSet'>;
export const WITHOUT_TABLES = { onSet: true, careSet: true } as const;

/** A function with its class worked out. */
export interface Identified {
  readonly fn: BooleanFunction;
  readonly fingerprint: string;
  readonly canonical: CanonicalForm;
  readonly classFingerprint: string;
}

/** Costly on many inputs: run it on a worker thread. */
export function identify(fn: BooleanFunction): Identified {
  const canonical = canonicalForm(fn);
  return { fn, fingerprint: fingerprint(fn), canonical, classFingerprint: fingerprint(canonical.fn) };
}

export interface ClassFacts {
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  readonly boundFacts: BoundFacts;
  readonly boundArea: number;
  readonly boundReason: string;
}

/** Costly on many inputs: run it on a worker thread. */
export function classFacts(representative: BooleanFunction): ClassFacts {
  const facts = boundFacts(representative);
  const { area, reason } = boundFrom(facts, []);
  const degrees = { leastDegree: facts.conducting.degree, dualLeastDegree: facts.blocking.degree };
  return { ...degrees, boundFacts: facts, boundArea: area, boundReason: reason };
}

export interface FunctionEntry extends Identified {
  readonly declaredInputs: readonly string[];
  readonly place?: {
    readonly benchmarkName: string;
    readonly output: number;
    readonly outputName: string | null;
  };
  /** Needed unless its class is stored, or another entry of that class has them. */
  readonly facts?: ClassFacts;
}

export function labelOf(benchmarkName: string, output: number): string {
  return `${benchmarkName}:${output}`;
}

export function functionKey({
  place,
  fingerprint,
  fn,
  declaredInputs,
}: Pick<FunctionEntry, 'place' | 'fingerprint' | 'fn' | 'declaredInputs'>): string {
  if (place) return labelOf(place.benchmarkName, place.output);
  return sha256(fingerprint, JSON.stringify([fn.inputs, declaredInputs]));
}

async function saveClasses(tx: Transaction, entries: readonly FunctionEntry[]): Promise<Map<string, number>> {
  const data = entries.flatMap(({ facts, classFingerprint, canonical: { fn } }) =>
    facts
      ? [
          {
            ...facts,
            boundFacts: facts.boundFacts as object,
            fingerprint: classFingerprint,
            inputCount: fn.inputs.length,
            ...storedTables(fn),
          },
        ]
      : [],
  );
  await tx.functionClass.createMany({ data, skipDuplicates: true });
  const classes = await tx.functionClass.findMany({
    where: { fingerprint: { in: entries.map((entry) => entry.classFingerprint) } },
    select: { id: true, fingerprint: true },
  });
  return new Map(classes.map((each) => [each.fingerprint, each.id]));
}

/** The stored function under each entry's key: the entry itself, unless the key was taken. */
export async function saveFunctions(
  tx: Transaction,
  entries: readonly FunctionEntry[],
): Promise<FunctionRow[]> {
  const classIds = await saveClasses(tx, entries);
  const keys = entries.map(functionKey);
  await tx.function.createMany({
    skipDuplicates: true,
    data: entries.map(({ fn, canonical, place, ...entry }, at) => ({
      key: keys[at],
      label: place && keys[at],
      ...place,
      classId: classIds.get(entry.classFingerprint) as number,
      fingerprint: entry.fingerprint,
      fullySpecified: isFullySpecified(fn),
      inputs: [...fn.inputs],
      declaredInputs: [...entry.declaredInputs],
      toCanonical: canonical.toCanonical,
      fromCanonical: canonical.fromCanonical,
      ...storedTables(fn),
    })),
  });
  const rows = await tx.function.findMany({ where: { key: { in: keys } }, omit: WITHOUT_TABLES });
  const byKey = new Map(rows.map((row) => [row.key, row]));
  return keys.map((key) => byKey.get(key) as FunctionRow);
}

export async function readOwnFunction(tx: Transaction, row: FunctionRow): Promise<BooleanFunction> {
  const tables = await tx.function.findUniqueOrThrow({ where: { id: row.id }, select: WITHOUT_TABLES });
  return functionOfTables(tables, row.inputs);
}

export async function readRepresentative(tx: Transaction, classId: number): Promise<BooleanFunction> {
  const row = await tx.functionClass.findUniqueOrThrow({ where: { id: classId } });
  return functionOfTables(row, row.inputCount);
}

/** What it takes to check a result in a function's own names and store it in its class's. */
export async function readBothForms(
  tx: Transaction,
  row: FunctionRow,
): Promise<[BooleanFunction, CanonicalForm]> {
  const [own, fn] = await Promise.all([readOwnFunction(tx, row), readRepresentative(tx, row.classId)]);
  return [own, { fn, toCanonical: row.toCanonical, fromCanonical: row.fromCanonical }];
}
