// Keeps what follows from a class's lattices: which set records, which are on the Pareto front, and the best.

import { recordHistory } from '../lattice/goal.js';
import { FRONTS } from '../lattice/objectives.js';
import { frontOf } from '../support/front.js';
import { groupBy } from '../support/group-by.js';
import { pluck } from '../support/pluck.js';
import { type Lattice, Prisma } from './generated/client.js';
import type { Transaction } from './transaction.js';

/** Writers of one class take turns, so that racing results leave one consistent history. */
export async function lockClasses(
  tx: Transaction,
  classIds: readonly number[],
): Promise<Map<number, string>> {
  const rows = await tx.$queryRaw<{ id: number; fingerprint: string }[]>`
    SELECT id, fingerprint FROM "FunctionClass" WHERE id = ANY(${classIds}::int[]) ORDER BY id FOR NO KEY UPDATE`;
  return new Map(rows.map(({ id, fingerprint }) => [id, fingerprint]));
}

/** Also confirms that each result was verified against the class that it is about to join. */
export async function lockVerifiedClasses(
  tx: Transaction,
  entries: readonly { fn: { classId: number }; verified: { classFingerprint: string } }[],
): Promise<void> {
  const fingerprints = await lockClasses(tx, pluck(pluck(entries, 'fn'), 'classId'));
  if (entries.some(({ fn, verified }) => fingerprints.get(fn.classId) !== verified.classFingerprint))
    throw new Error('A result was verified against a function of another class.');
}

/**
 * New rows arrive with both flags set. A new row can only take a flag from another, never give one, so it is enough
 * to look at the flagged rows, however many the class has. After hiding, showing or dating a row, look at `all`.
 */
export async function settleRecords(
  tx: Transaction,
  classIds: readonly number[],
  all: boolean = false,
): Promise<void> {
  const rows = await tx.$queryRaw<Pick<Lattice, 'id' | 'classId' | 'area' | 'criticalPath' | 'hidden'>[]>`
    SELECT id, "classId", area, "criticalPath", hidden FROM "Lattice"
    WHERE "classId" = ANY(${classIds}::int[]) ${all ? Prisma.empty : Prisma.sql`AND ("setRecord" OR "onFront")`}
    ORDER BY "createdAt", id`;
  const visible = rows.filter(({ hidden }) => !hidden);
  const classes = [...groupBy(visible, ({ classId }) => classId).values()];
  const history = classes.flatMap((own) => recordHistory(own, {}).map(({ id }) => id));
  const front = classes.flatMap((own) => frontOf(own, FRONTS.lattice).map(({ id }) => id));
  const flags = Prisma.sql`(id = ANY(${history}::int[]), id = ANY(${front}::int[]))`;
  await tx.$executeRaw`
    UPDATE "Lattice" SET ("setRecord", "onFront") = ${flags}
    WHERE id = ANY(${pluck(rows, 'id')}::int[]) AND ("setRecord", "onFront") <> ${flags}`;
  await tx.$executeRaw`
    UPDATE "FunctionClass" AS class SET ("bestLatticeId", "bestArea") = (
      SELECT id, area FROM "Lattice" WHERE "classId" = class.id AND "onFront" ORDER BY area LIMIT 1)
    WHERE id = ANY(${classIds}::int[])`;
}
