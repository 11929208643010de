import type { Limits } from '../lattice/limits.js';
import type { Transaction } from './transaction.js';
// How much search stands behind each class's records.

/** Seconds on one thread, by delay limit. The key 0 is for none. */
export type SearchEffort = Readonly<Record<string, number>>;

export async function addSearchEffort(
  tx: Transaction,
  classId: number,
  { maxDelay }: Limits,
  seconds: number,
): Promise<void> {
  const key = String(maxDelay ?? 0);
  await tx.$executeRaw`
    UPDATE "FunctionClass" SET searched = searched || jsonb_build_object(${key}::text, coalesce((searched->>${key}::text)::float, 0) + ${seconds}::float)
    WHERE id = ${classId}`;
}

/** For effort that may have been counted already, as that of seeds and dumps. */
export async function raiseSearchEfforts(
  tx: Transaction,
  efforts: readonly { classId: number; searched: SearchEffort }[],
): Promise<void> {
  if (efforts.length === 0) return;
  await tx.$executeRaw`
    UPDATE "FunctionClass" AS class SET searched = class.searched || (
      SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(given.searched)
      WHERE value::float > coalesce((class.searched->>key)::float, 0))
    FROM jsonb_to_recordset(${JSON.stringify(efforts)}::jsonb) AS given("classId" int, searched jsonb)
    WHERE class.id = given."classId"`;
}

export interface SearchTarget {
  readonly id: number;
  readonly classId: number;
  readonly maxDelay: number | null;
}

/** Labelled functions whose record, or another point of whose front, has had the least search. Some may be optimal. */
export function readLeastSearched(tx: Transaction): Promise<SearchTarget[]> {
  return tx.$queryRaw`
    SELECT (SELECT min(id) FROM "Function" WHERE "classId" = class.id) AS id, class.id AS "classId", point."maxDelay",
      coalesce((searched->>coalesce(point."maxDelay", 0)::text)::float, 0) AS seconds
    FROM "FunctionClass" AS class, LATERAL (
      SELECT NULL::int AS "maxDelay" WHERE "bestArea" > "boundArea"
      UNION SELECT "criticalPath" FROM "Lattice"
      WHERE "classId" = class.id AND "onFront" AND id <> "bestLatticeId" AND "criticalPath" > 0) AS point
    WHERE EXISTS (SELECT FROM "Function" WHERE "classId" = class.id AND label IS NOT NULL)
    ORDER BY seconds, random() LIMIT 5000`;
}
