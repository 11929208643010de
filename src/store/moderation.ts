import { AtlasError } from '../support/atlas-error.js';
import type { Transaction } from './database.js';
import type { Moderation } from './generated/client.js';
import { lockClasses, rebuildRecords } from './records.js';

type Act = Omit<Moderation, 'id' | 'createdAt'>;

async function markLattice(tx: Transaction, id: number, hidden: boolean): Promise<{ count: number }> {
  const lattice = await tx.lattice.findUnique({ where: { id }, select: { classId: true } });
  if (!lattice) return { count: 0 };
  await lockClasses(tx, [lattice.classId]);
  const marked = await tx.lattice.updateMany({ where: { id }, data: { hidden } });
  await rebuildRecords(tx, lattice.classId);
  return marked;
}

function mark(tx: Transaction, { kind, contributionId: id, hidden }: Act): Promise<{ count: number }> {
  if (kind === 'LATTICE') return markLattice(tx, id, hidden);
  const change = { where: { id }, data: { hidden } };
  return kind === 'LAYOUT' ? tx.layout.updateMany(change) : tx.hyperterm.updateMany(change);
}

/** The row stays, and so does a note of who hid it and why. */
export async function setHidden(tx: Transaction, act: Act): Promise<Moderation> {
  if ((await mark(tx, act)).count === 0)
    throw new AtlasError('NOT_FOUND', `No ${act.kind.toLowerCase()} has that id.`);
  return tx.moderation.create({ data: act });
}
