import { pluck } from '../support/pluck.js';
import { withLock } from './connection.js';
import type { Database } from './database.js';
import { LOCKS } from './locks.js';
import type { Transaction } from './transaction.js';

/** The digest of each unit of the seeds as it was last loaded. */
export async function readSeedDigests(tx: Transaction): Promise<Map<string, string>> {
  return new Map((await tx.seedState.findMany()).map(({ name, digest }) => [name, digest]));
}

export async function saveSeedDigests(
  tx: Transaction,
  data: { name: string; digest: string }[],
): Promise<void> {
  await forgetSeedDigests(tx, pluck(data, 'name'));
  await tx.seedState.createMany({ data });
}

const lastTurns: WeakMap<object, Promise<unknown>> = new WeakMap();

/** Processes take turns. So do callers within one, since each that waited for the lock would hold a connection. */
export function whileSeeding({ pool }: Database, work: () => Promise<void>): Promise<void> {
  const turn = (lastTurns.get(pool) ?? Promise.resolve()).then(() => withLock(pool, LOCKS.seeding, work));
  lastTurns.set(
    pool,
    turn.catch(() => {}),
  );
  return turn;
}

/** The next seeding then loads these units again. */
export async function forgetSeedDigests(tx: Transaction, names: string[]): Promise<void> {
  await tx.seedState.deleteMany({ where: { name: { in: names } } });
}
