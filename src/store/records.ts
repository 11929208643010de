// Keeps what follows from a class's lattices: which set records, which are on the Pareto front, and the best.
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
  const fingerprints = await lockClasses(
    tx,
    entries.map(({ fn }) => fn.classId),
  );
  if (entries.some(({ fn, verified }) => fingerprints.get(fn.classId) !== verified.classFingerprint)) {
    throw new Error('A result was verified against a function of another class.');
  }
}

/**
 * New rows arrive with both flags set. A new row can only take a flag from another, never give one,
 * so it is enough to look at the flagged rows, however many the class has.
 * Comparing arrays puts an unknown critical path, a null, after every known one.
 */
export async function settleRecords(tx: Transaction, classIds: readonly number[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Lattice" SET "setRecord" = false WHERE id = ANY(ARRAY(
      SELECT id FROM (
        SELECT id, ARRAY[area, "criticalPath"] >= min(ARRAY[area, "criticalPath"]) OVER earlier AS beaten
        FROM "Lattice" WHERE "classId" = ANY(${classIds}::int[]) AND "setRecord"
        WINDOW earlier AS (PARTITION BY "classId" ORDER BY "createdAt", id
          ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
      ) AS candidates WHERE beaten))`;
  await tx.$executeRaw`
    UPDATE "Lattice" SET "onFront" = false WHERE id = ANY(ARRAY(
      SELECT id FROM (
        SELECT id, ARRAY["criticalPath"] >= min(ARRAY["criticalPath"]) OVER smaller AS beaten
        FROM "Lattice" WHERE "classId" = ANY(${classIds}::int[]) AND "onFront"
        WINDOW smaller AS (PARTITION BY "classId" ORDER BY area, "criticalPath", "createdAt", id
          ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
      ) AS candidates WHERE beaten))`;
  await tx.$executeRaw`
    UPDATE "FunctionClass" AS class SET ("bestLatticeId", "bestArea") = (
      SELECT id, area FROM "Lattice" WHERE "classId" = class.id AND "onFront" ORDER BY area LIMIT 1)
    WHERE id = ANY(${classIds}::int[])`;
}

/** After hiding a lattice or showing it again, any other may regain a flag. */
export async function rebuildRecords(tx: Transaction, classId: number): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Lattice" SET "setRecord" = NOT hidden, "onFront" = NOT hidden WHERE "classId" = ${classId}`;
  await settleRecords(tx, [classId]);
}
