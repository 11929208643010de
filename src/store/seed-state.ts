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
  await tx.seedState.deleteMany({ where: { name: { in: data.map(({ name }) => name) } } });
  await tx.seedState.createMany({ data });
}

/** Processes that start together take turns. */
export async function whileSeeding({ pool }: Database, work: () => Promise<void>): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1, 0)', [LOCKS.seeding]);
    await work();
  } finally {
    // Closing the connection frees the lock.
    client.release(true);
  }
}
