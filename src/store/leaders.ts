// Who holds the records of the labelled functions, and which are newest.
import type { Transaction } from './transaction.js';

export interface Leader {
  readonly name: string;
  readonly records: number;
  readonly optimal: number;
}

export function readLeaders(tx: Transaction, take: number): Promise<Leader[]> {
  return tx.$queryRaw`
    SELECT lattice."contributorName" AS name, count(*)::int AS records,
      (count(*) FILTER (WHERE class."bestArea" = class."boundArea"))::int AS optimal
    FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId"
      JOIN "Lattice" AS lattice ON lattice.id = class."bestLatticeId"
    WHERE fn.label IS NOT NULL GROUP BY name ORDER BY records DESC, optimal DESC, name LIMIT ${take}`;
}

/** One per class, shown for the function that it was stored for if that has a label. */
export function readRecentRecords(
  tx: Transaction,
  take: number,
): Promise<{ latticeId: number; functionId: number }[]> {
  return tx.$queryRaw`
    SELECT "latticeId", "functionId" FROM (
      SELECT DISTINCT ON (class.id) lattice.id AS "latticeId", fn.id AS "functionId", lattice."createdAt"
      FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId"
        JOIN "Lattice" AS lattice ON lattice.id = class."bestLatticeId"
      WHERE fn.label IS NOT NULL ORDER BY class.id, fn.id <> lattice."functionId", fn.id
    ) AS records ORDER BY "createdAt" DESC, "latticeId" DESC LIMIT ${take}`;
}
