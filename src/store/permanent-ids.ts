// A lattice's permanent id is the start of its digest, which follows from its function, cells and credit alone.

import { rowId } from './ids.js';
import type { Transaction } from './transaction.js';

const DIGITS = 16;

export async function readPermanentIds(
  tx: Transaction,
  ids: readonly number[],
): Promise<{ id: number; permanentId: string }[]> {
  const rows = await tx.lattice.findMany({
    where: { id: { in: [...ids] } },
    select: { id: true, digest: true },
  });
  return rows.map(({ id, digest }) => ({ id, permanentId: digest.slice(0, DIGITS) }));
}

/** The row that an id of either kind names, or 0. */
export async function latticeRowId(tx: Transaction, id: string): Promise<number> {
  if (id.length !== DIGITS || /[^0-9a-f]/.test(id)) return rowId(id);
  const digest = { gte: id.padEnd(64, '0'), lte: id.padEnd(64, 'f'), startsWith: id };
  return (
    (await tx.lattice.findFirst({ where: { digest }, select: { id: true }, orderBy: { id: 'asc' } }))?.id ?? 0
  );
}
