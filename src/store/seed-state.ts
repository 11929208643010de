import { withLock } from './connection.js';
import type { Database } from './database.js';
import { LOCKS } from './locks.js';
import type { Transaction } from './transaction.js';

/** The digest of each part of the seeds as it was last loaded. */
export async function readSeedDigests(tx: Transaction): Promise<Map<string, string>> {
  return new Map((await tx.seedState.findMany()).map(({ name, digest }) => [name, digest]));
}

export async function saveSeedDigests(
  tx: Transaction,
  data: { name: string; digest: string }[],
): Promise<void> {
  await forgetSeedDigests(
    tx,
    data.map(({ name }) => name),
  );
  await tx.seedState.createMany({ data });
}

/** Processes that start together take turns. */
export function whileSeeding({ pool }: Database, work: () => Promise<void>): Promise<void> {
  return withLock(pool, LOCKS.seeding, work);
}

/** The next seeding then loads these parts again. */
export async function forgetSeedDigests(tx: Transaction, names: string[]): Promise<void> {
  await tx.seedState.deleteMany({ where: { name: { in: names } } });
}
