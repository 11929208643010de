import { notFound } from '../support/atlas-error.js';
import type { Moderation } from './generated/client.js';
import { lockClasses, settleRecords } from './records.js';
import type { Transaction } from './transaction.js';

type Act = Omit<Moderation, 'id' | 'createdAt'>;

async function markLattice(tx: Transaction, id: number, hidden: boolean): Promise<{ count: number }> {
  const lattice = await tx.lattice.findUnique({ where: { id }, select: { classId: true } });
  if (!lattice) return { count: 0 };
  await lockClasses(tx, [lattice.classId]);
  const where = { OR: [{ id }, { classId: lattice.classId, derivedFromId: id, isCopy: true }] };
  const marked = await tx.lattice.updateMany({ where, data: { hidden } });
  await settleRecords(tx, [lattice.classId], true);
  return marked;
}

function mark(tx: Transaction, { kind, contributionId: id, hidden }: Act): Promise<{ count: number }> {
  if (kind === 'LATTICE') return markLattice(tx, id, hidden);
  if (kind === 'LAYOUT') return tx.layout.updateMany({ where: { id }, data: { hidden } });
  return tx.solution.updateMany({ where: { id, kind }, data: { hidden } });
}

/** The row stays, and so does a note of who hid it and why. */
export async function setHidden(tx: Transaction, act: Act): Promise<Moderation> {
  if ((await mark(tx, act)).count === 0) throw notFound(`No ${act.kind.toLowerCase()} has that id.`);
  return tx.moderation.create({ data: act });
}

/** An act from a dump. Of two acts on one contribution, the later stands. */
export async function restoreAct(tx: Transaction, act: Omit<Moderation, 'id'>): Promise<void> {
  if (await tx.moderation.count({ where: act })) return;
  const { kind, contributionId, createdAt } = act;
  const overruled = await tx.moderation.count({
    where: { kind, contributionId, createdAt: { gt: createdAt } },
  });
  await (overruled ? tx.moderation.create({ data: act }) : setHidden(tx, act));
}

export function readModerationLog(tx: Transaction, take: number): Promise<Moderation[]> {
  return tx.moderation.findMany({ orderBy: { id: 'desc' }, take });
}
