// graphile-worker keeps a dead worker's job locked for four hours. So each pool holds an advisory lock
// on its id, which PostgreSQL frees when the process dies, and every pool frees the jobs of unheld ids.

import { type Logger, reasonOf } from '../support/logger.js';
import type { Database } from './database.js';
import { LOCKS } from './locks.js';
import { Session } from './session.js';

const CHECK_MS = 1000;
/** After a database restart, living pools need a moment to take their locks again. */
const MISSES_BEFORE_REAPING = 3;

const UNHELD_POOLS = `
  SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs WHERE locked_by IS NOT NULL AND NOT EXISTS (
    SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $1::int::oid AND objid = hashtext(locked_by)::oid
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`;

/** Holds the pool's lock and reaps for others, until the returned function is called. */
export async function guardPool(db: Database, poolId: string, log: Logger): Promise<() => Promise<void>> {
  const session = await Session.open({
    url: db.url,
    log,
    onConnect: async (client) =>
      void (await client.query('SELECT pg_advisory_lock_shared($1, hashtext($2))', [
        LOCKS.workerPool,
        poolId,
      ])),
  });
  let misses = new Map<string, number>();
  const reap = async (): Promise<void> => {
    if (!session.client) return;
    const { rows } = await session.client.query<{ id: string }>(UNHELD_POOLS, [LOCKS.workerPool]);
    misses = new Map(rows.map(({ id }) => [id, (misses.get(id) ?? 0) + 1]));
    const dead = [...misses].filter(([, count]) => count >= MISSES_BEFORE_REAPING).map(([id]) => id);
    if (dead.length === 0) return;
    await session.client?.query('SELECT graphile_worker.force_unlock_workers($1)', [dead]);
    log.warn({ pools: dead }, 'freed the jobs of lost workers');
  };
  const timer = setInterval(
    () => reap().catch((error) => log.debug({ reason: reasonOf(error) }, 'reaping failed')),
    CHECK_MS,
  );
  return async (): Promise<void> => {
    clearInterval(timer);
    await session.close();
  };
}
