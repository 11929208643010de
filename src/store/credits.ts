import type { Credit } from '../admission/credit.js';
import { pluck } from '../support/pluck.js';
import { Prisma } from './generated/client.js';
import type { Transaction } from './transaction.js';
import { VISIBLE_LATTICES, VISIBLE_LAYOUTS } from './visibility.js';

/** Notes each contributor, and each of their methods. The rows are sorted so that writers lock them in one order. */
export async function saveCredits(tx: Transaction, kind: string, credits: readonly Credit[]): Promise<void> {
  const keys = credits.map(({ contributorName, algorithm }) => JSON.stringify([contributorName, algorithm]));
  const pairs = [...new Set(keys)].sort().map((key): string[] => JSON.parse(key));
  const names = new Set(pairs.map(([name]) => name));
  await tx.contributor.createMany({ data: [...names].map((name) => ({ name })), skipDuplicates: true });
  const data = pairs.map(([contributorName, name]) => ({ kind, name, contributorName }));
  await tx.method.createMany({ data, skipDuplicates: true });
}

export function creditColumns(credit: Credit): Credit {
  const { algorithm, contributorName, seconds, reference, createdAt, hidden } = credit;
  return { algorithm, contributorName, seconds, reference, createdAt, hidden };
}

/** The name of every method that a visible result or a paper's lattice mentions. */
export function readMethodNames(tx: Transaction): Promise<{ kind: string; name: string }[]> {
  return tx.$queryRaw`
    SELECT kind, name FROM "Method" AS method, LATERAL (
      SELECT FROM ${VISIBLE_LATTICES} AS lattice
      WHERE (algorithm, "contributorName") = (method.name, method."contributorName") LIMIT 1) AS used
    WHERE kind = 'SYNTHESIS'
    UNION SELECT 'SYNTHESIS', algorithm FROM "Claim" WHERE kind = 'LATTICE'
    UNION SELECT 'LAYOUT', algorithm FROM ${VISIBLE_LAYOUTS} AS layout
    UNION SELECT kind, algorithm FROM "Solution" WHERE NOT hidden ORDER BY kind DESC, name`;
}

/** The same contribution twice is one row. */
export interface Saved {
  readonly id: number;
  readonly isNew: boolean;
}

export async function savedRows(
  tx: Transaction,
  table: 'Lattice' | 'Layout',
  digests: readonly string[],
  created: readonly number[],
): Promise<Saved[]> {
  const stored = await tx.$queryRaw<{ id: number; digest: string }[]>`
    SELECT id, digest FROM ${Prisma.raw(`"${table}"`)} WHERE digest = ANY(${digests}::text[])`;
  const [idOf, isNew] = [new Map(stored.map(({ digest, id }) => [digest, id])), new Set(created)];
  return digests.map((digest) => idOf.get(digest) as number).map((id) => ({ id, isNew: isNew.has(id) }));
}

/** The same submission again corrects the run time and the reference, where it gives them. */
export async function correctCredit(
  tx: Transaction,
  table: 'Lattice' | 'Layout' | 'Solution',
  id: number,
  { seconds, reference }: Credit,
): Promise<void> {
  await tx.$executeRaw`
    UPDATE ${Prisma.raw(`"${table}"`)} SET seconds = coalesce(${seconds ?? null}::float, seconds),
      reference = coalesce(${reference ?? null}::text, reference) WHERE id = ${id}`;
}

/**
 * The seeds hold some results under several equivalent functions, and whichever loads first is stored. So a copy
 * that is older gives the stored row its `columns`, and so does one as old if it `winsTies`. Gives the rows' classes.
 */
export async function adoptOrigins(
  tx: Transaction,
  table: 'Lattice' | 'Layout' | 'Run',
  [key, ...columns]: readonly string[],
  rows: readonly object[],
  winsTies: boolean,
): Promise<number[]> {
  if (rows.length === 0) return [];
  const list = (prefix: string): Prisma.Sql => Prisma.raw(columns.map((name) => `${prefix}"${name}"`).join());
  const [into, match] = [Prisma.raw(`"${table}"`), Prisma.raw(`own."${key}" = given."${key}"`)];
  const changed = await tx.$queryRaw<{ classId: number }[]>`
    UPDATE ${into} AS own SET (${list('')}) = ROW(${list('given.')})
    FROM json_populate_recordset(NULL::${into}, ${JSON.stringify(rows)}::text::json) AS given
    WHERE ${match} AND (given."createdAt" < own."createdAt" OR (${winsTies} AND given."createdAt" = own."createdAt"))
      AND ROW(${list('own.')}) IS DISTINCT FROM ROW(${list('given.')}) RETURNING own."classId"`;
  return pluck(changed, 'classId');
}
