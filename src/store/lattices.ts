import type { Credit } from '../admission/credit.js';
import type { VerifiedLattice } from '../admission/solutions.js';
import { areaOf, type Lattice as Grid, type Shape, shapeFront } from '../lattice/lattice.js';
import { groupBy } from '../support/group-by.js';
import { pluck } from '../support/pluck.js';
import { sha256 } from '../support/sha256.js';
import { creditColumns, type Saved, saveCredits, savedRows } from './credits.js';
import type { Lattice } from './generated/client.js';
import { insertRows } from './insert-rows.js';
import { lockClasses, lockVerifiedClasses, settleRecords } from './records.js';
import { dropDisprovedRefutations } from './refutations.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

/** Cells are read apart, since most queries want only the size. */
export type LatticeRow = Omit<Lattice, keyof typeof WITHOUT_CELLS>;
export const WITHOUT_CELLS = { cells: true, digest: true, alsoFor: true } as const;

export interface Derivation {
  readonly derivedFromId?: number | null;
  /** It is only that lattice with lines added, and so is hidden with it. */
  readonly isCopy?: boolean;
}

export interface LatticeEntry extends Credit, Derivation {
  readonly fn: { readonly id: number; readonly classId: number };
  readonly verified: VerifiedLattice;
}

export function isDualProduct(row: Pick<LatticeRow, 'algorithm' | 'isCopy'> | null): boolean {
  return row?.algorithm === 'dual-product' && !row.isCopy;
}

function digestOf({ verified, algorithm, contributorName }: LatticeEntry): string {
  const { classFingerprint, lattice } = verified;
  return sha256(classFingerprint, String(lattice.cols), lattice.cells, algorithm, contributorName);
}

/** Stores the lattices that are not stored yet, and brings their classes' records up to date. */
export async function saveLattices(tx: Transaction, entries: readonly LatticeEntry[]): Promise<Saved[]> {
  if (entries.length === 0) return [];
  await saveCredits(tx, 'SYNTHESIS', entries);
  await lockVerifiedClasses(tx, entries);
  // The database's clock, read under the lock, orders results from every machine.
  const [{ now }] = await tx.$queryRaw<{ now: Date }[]>`SELECT clock_timestamp()::timestamptz(3) AS now`;
  const digests = entries.map(digestOf);
  const created = await insertRows(
    tx,
    'Lattice',
    entries.map(({ fn, verified: { lattice, criticalPath, pathSites }, ...entry }, at) => ({
      digest: digests[at],
      classId: fn.classId,
      functionId: fn.id,
      rows: lattice.rows,
      cols: lattice.cols,
      area: areaOf(lattice),
      cells: lattice.cells,
      criticalPath,
      pathSites,
      ...creditColumns(entry),
      derivedFromId: entry.derivedFromId,
      isCopy: entry.isCopy,
      createdAt: entry.createdAt ?? now,
      setRecord: !entry.hidden,
      onFront: !entry.hidden,
    })),
  );
  if (created.length > 0) {
    await settleRecords(tx, [...new Set(entries.map(({ fn }) => fn.classId))]);
    await dropDisprovedRefutations(tx, created);
  }
  return savedRows(tx, 'Lattice', digests, created);
}

/** Stores a padded or stretched lattice under the credit of its original, and hidden if that is. */
export async function saveCopy(
  tx: Transaction,
  entry: Pick<LatticeEntry, 'fn' | 'verified'>,
  originalId: number,
): Promise<Saved> {
  await lockClasses(tx, [entry.fn.classId]);
  const original = await tx.lattice.findUniqueOrThrow({ where: { id: originalId }, omit: WITHOUT_CELLS });
  const derivedFromId = original.isCopy ? original.derivedFromId : originalId;
  const credit = { ...creditColumns(original), createdAt: undefined };
  return (await saveLattices(tx, [{ ...credit, ...entry, derivedFromId, isCopy: true }]))[0];
}

export async function setDerivation(tx: Transaction, id: number, data: Derivation): Promise<void> {
  await tx.lattice.updateMany({ where: { id }, data });
}

export function readLatticeRows(tx: Transaction, ids: readonly number[]): Promise<LatticeRow[]> {
  return tx.lattice.findMany({ where: { id: { in: [...ids] }, ...VISIBLE.lattice }, omit: WITHOUT_CELLS });
}

/** In their classes' inputs. Hidden ones too, so the ids must come from rows that the caller may see. */
export function readGrids(tx: Transaction, ids: readonly number[]): Promise<(Grid & { id: number })[]> {
  const select = { id: true, rows: true, cols: true, cells: true } as const;
  return tx.lattice.findMany({ where: { id: { in: [...ids] } }, select });
}

/** The lattices that set a record, oldest first. */
export function readHistories(tx: Transaction, classIds: readonly number[]): Promise<LatticeRow[]> {
  return tx.lattice.findMany({
    where: { classId: { in: [...classIds] }, setRecord: true },
    omit: WITHOUT_CELLS,
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

/** The earliest lattice with these cells, whoever found it. */
export function findSameLattice(
  tx: Transaction,
  classId: number,
  { lattice }: VerifiedLattice,
): Promise<{ id: number } | null> {
  const same = { classId, area: areaOf(lattice), cols: lattice.cols, cells: Uint8Array.from(lattice.cells) };
  return tx.lattice.findFirst({
    where: { ...same, ...VISIBLE.lattice },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
}

/** Each stored shape within a limit, with its shortest known critical path. */
export async function readFittingShapes(
  tx: Transaction,
  classId: number,
  limit: Shape,
): Promise<(Shape & { criticalPath: number | null })[]> {
  const where = {
    classId,
    ...VISIBLE.lattice,
    area: { lte: areaOf(limit) },
    rows: { lte: limit.rows },
    cols: { lte: limit.cols },
  };
  const groups = await tx.lattice.groupBy({ by: ['rows', 'cols'], where, _min: { criticalPath: true } });
  return groups.map(({ rows, cols, _min }) => ({ rows, cols, criticalPath: _min.criticalPath }));
}

/** Notes that a stored lattice was submitted for these functions too. */
export async function noteSubmittedFor(
  tx: Transaction,
  id: number,
  functionIds: readonly number[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Lattice" SET "alsoFor" = ARRAY(SELECT unnest("alsoFor" || ${functionIds}::int[]) EXCEPT SELECT "functionId" ORDER BY 1)
    WHERE id = ${id}`;
}

/** For each class, its lattices that hold no other, the least first. */
export async function readNarrowest(
  tx: Transaction,
  classIds: readonly number[],
): Promise<(Grid & { classId: number })[]> {
  const rows = await tx.lattice.findMany({
    where: { classId: { in: [...classIds] }, ...VISIBLE.lattice },
    select: { id: true, classId: true, rows: true, cols: true },
    orderBy: [{ area: 'asc' }, { id: 'asc' }],
  });
  const kept = [...groupBy(rows, ({ classId }) => classId).values()].flatMap(shapeFront);
  const ids = pluck(kept, 'id');
  const grids = new Map((await readGrids(tx, ids)).map((grid) => [grid.id, grid]));
  return kept.map(({ id, classId }) => ({ ...(grids.get(id) as Grid), classId }));
}
