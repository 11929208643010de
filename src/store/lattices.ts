import { areaOf, type Lattice as Grid, type Shape } from '../lattice/lattice.js';
import { sha256 } from '../support/sha256.js';
import { type Credit, creditColumns, saveCredits } from './credits.js';
import type { Transaction } from './database.js';
import type { Lattice } from './generated/client.js';
import { lockVerifiedClasses, settleRecords } from './records.js';
import { dropDisprovedRefutations } from './refutations.js';
import type { VerifiedLattice } from './verified.js';

/** Cells are read apart, since most queries want only the size. */
export type LatticeRow = Omit<Lattice, 'cells' | 'digest'>;
export const WITHOUT_CELLS = { cells: true, digest: true } as const;

export interface LatticeEntry extends Credit {
  readonly fn: { readonly id: number; readonly classId: number };
  readonly verified: VerifiedLattice;
  readonly derivedFromId?: number | null;
}

export interface SavedLattice {
  readonly id: number;
  readonly isNew: boolean;
}

function digestOf({ verified, algorithm, contributorName }: LatticeEntry): string {
  const { classFingerprint, lattice } = verified;
  return sha256(classFingerprint, String(lattice.cols), lattice.cells, algorithm, contributorName);
}

/** Stores the lattices that are not stored yet, and brings their classes' records up to date. */
export async function saveLattices(
  tx: Transaction,
  entries: readonly LatticeEntry[],
): Promise<SavedLattice[]> {
  if (entries.length === 0) return [];
  await saveCredits(tx, 'SYNTHESIS', entries);
  await lockVerifiedClasses(tx, entries);
  // The database's clock, read under the lock, orders results from every machine.
  const [{ now }] = await tx.$queryRaw<{ now: Date }[]>`SELECT clock_timestamp()::timestamptz(3) AS now`;
  const digests = entries.map(digestOf);
  const created = await tx.lattice.createManyAndReturn({
    select: { id: true, classId: true },
    skipDuplicates: true,
    data: entries.map(({ fn, verified: { lattice, criticalPath, pathSites }, ...entry }, at) => ({
      digest: digests[at],
      classId: fn.classId,
      functionId: fn.id,
      rows: lattice.rows,
      cols: lattice.cols,
      area: areaOf(lattice),
      cells: Uint8Array.from(lattice.cells),
      criticalPath,
      pathSites,
      ...creditColumns(entry),
      derivedFromId: entry.derivedFromId,
      createdAt: entry.createdAt ?? now,
      setRecord: !entry.hidden,
      onFront: !entry.hidden,
    })),
  });
  const newIds = new Set(created.map(({ id }) => id));
  if (newIds.size > 0) {
    await settleRecords(tx, [...new Set(created.map(({ classId }) => classId))]);
    await dropDisprovedRefutations(tx, [...newIds]);
  }
  const stored = await tx.lattice.findMany({
    where: { digest: { in: digests } },
    select: { id: true, digest: true },
  });
  const idOf = new Map(stored.map(({ digest, id }) => [digest, id]));
  return digests.map((digest) => idOf.get(digest) as number).map((id) => ({ id, isNew: newIds.has(id) }));
}

/** In its class's inputs. */
export async function readLatticeCells(tx: Transaction, id: number): Promise<Grid> {
  return tx.lattice.findUniqueOrThrow({ where: { id }, select: { rows: true, cols: true, cells: true } });
}

/** Each stored shape within a limit, with its shortest known critical path. */
export async function readFittingShapes(
  tx: Transaction,
  classId: number,
  limit: Shape,
): Promise<(Shape & { criticalPath: number | null })[]> {
  const where = {
    classId,
    hidden: false,
    area: { lte: areaOf(limit) },
    rows: { lte: limit.rows },
    cols: { lte: limit.cols },
  };
  const groups = await tx.lattice.groupBy({ by: ['rows', 'cols'], where, _min: { criticalPath: true } });
  return groups.map(({ rows, cols, _min }) => ({ rows, cols, criticalPath: _min.criticalPath }));
}
