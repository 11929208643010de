import type { Credit } from '../admission/credit.js';
import type { Prisma } from './generated/client.js';
import type { JobKind } from './rows.js';
import type { Transaction } from './transaction.js';
import { VISIBLE, VISIBLE_LATTICES } from './visibility.js';

/** Notes each contributor, and each of their methods. The rows are sorted so that writers lock them in one order. */
export async function saveCredits(tx: Transaction, kind: JobKind, credits: readonly Credit[]): Promise<void> {
  const keys = credits.map(({ contributorName, algorithm }) => JSON.stringify([contributorName, algorithm]));
  const pairs = [...new Set(keys)].sort().map((key): string[] => JSON.parse(key));
  const names = new Set(pairs.map(([name]) => name));
  await tx.contributor.createMany({ data: [...names].map((name) => ({ name })), skipDuplicates: true });
  const data = pairs.map(([contributorName, name]) => ({ kind, name, contributorName }));
  await tx.method.createMany({ data, skipDuplicates: true });
}

export function creditColumns({
  algorithm,
  contributorName,
  seconds,
  reference,
  createdAt,
  hidden,
}: Credit): Credit {
  return { algorithm, contributorName, seconds, reference, createdAt, hidden };
}

/** The name of every method that a visible result or a paper's lattice mentions. */
export async function readMethodNames(tx: Transaction): Promise<{ kind: JobKind; name: string }[]> {
  const by = ['algorithm'] satisfies Prisma.LayoutScalarFieldEnum[];
  const [ofLattices, ofLayouts, ofHyperterms] = await Promise.all([
    tx.$queryRaw<{ algorithm: string }[]>`
      SELECT name AS algorithm FROM "Method" AS method, LATERAL (
        SELECT FROM ${VISIBLE_LATTICES} AS lattice
        WHERE (algorithm, "contributorName") = (method.name, method."contributorName") LIMIT 1) AS used
      WHERE kind = 'SYNTHESIS'
      UNION SELECT algorithm FROM "Claim" WHERE kind = 'LATTICE' ORDER BY algorithm`,
    tx.layout.groupBy({ by, where: VISIBLE.layout, orderBy: { algorithm: 'asc' } }),
    tx.hyperterm.groupBy({ by, where: VISIBLE.hyperterm, orderBy: { algorithm: 'asc' } }),
  ]);
  const lists = { SYNTHESIS: ofLattices, LAYOUT: ofLayouts, HYPERTERM: ofHyperterms };
  return Object.entries(lists).flatMap(([kind, rows]) =>
    rows.map(({ algorithm }) => ({ kind: kind as JobKind, name: algorithm })),
  );
}

/** The same contribution twice is one row. */
export interface Saved {
  readonly id: number;
  readonly isNew: boolean;
}
