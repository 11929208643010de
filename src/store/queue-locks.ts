// Keeps the queue's locks true. graphile-worker frees a lock after four hours, whether its worker is
// alive or long dead. So each pool renews the locks of the entries in its hands, and frees those that
// nobody renews. It also holds an advisory lock on its id, by which a killed process is known at once.

import type pg from 'pg';
import { type Logger, reasonOf } from '../support/logger.js';
import type { Database } from './database.js';
import { LOCKS } from './locks.js';
import { RUN_TASK } from './runs.js';
import { Session } from './session.js';

const CHECK_MS = 1000;
/** After a database restart, living pools need a moment to take and renew their locks again. */
const MISSES_BEFORE_FREEING = 3;
const CHECKS_PER_SWEEP = 10;

const RENEW =
  'UPDATE graphile_worker._private_jobs SET locked_at = now() WHERE locked_by = $1 AND id = ANY($2)';

const UNTENDED = `
  SELECT id FROM graphile_worker._private_jobs WHERE locked_by IS NOT NULL AND (
    locked_at < now() - interval '45 seconds' OR (locked_by = $1 AND id <> ALL($2)) OR NOT EXISTS (
      SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $3::int::oid AND objid = hashtext(locked_by)::oid
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())))`;

const FREE = 'UPDATE graphile_worker._private_jobs SET locked_at = NULL, locked_by = NULL WHERE id = ANY($1)';

/** A worker that wakes to find its run taken over still deletes the entry. */
const REQUEUE_ORPHANS = `
  SELECT graphile_worker.add_job($1, json_build_object('runId', id, 'request', request), max_attempts => 1000,
    job_key => id || ' ' || request, job_key_mode => 'unsafe_dedupe')
  FROM "Run" AS run WHERE state IN ('QUEUED', 'RUNNING') AND NOT EXISTS (
    SELECT FROM graphile_worker._private_jobs
    WHERE (payload->>'runId')::int = run.id AND (payload->>'request')::int = run.request)`;

/** Does so until the returned function is called. `inHand` holds the ids of the entries that the pool is working on. */
export async function guardPool(
  db: Database,
  poolId: string,
  inHand: ReadonlySet<string>,
  log: Logger,
): Promise<() => Promise<void>> {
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
  const check = async (client: pg.Client, count: number): Promise<void> => {
    const ours = [poolId, [...inHand]];
    if (inHand.size > 0) await client.query(RENEW, ours);
    const { rows } = await client.query<{ id: string }>(UNTENDED, [...ours, LOCKS.workerPool]);
    misses = new Map(rows.map(({ id }) => [id, (misses.get(id) ?? 0) + 1]));
    const lost = [...misses].flatMap(([id, missed]) => (missed >= MISSES_BEFORE_FREEING ? id : []));
    if (lost.length > 0) {
      await client.query(FREE, [lost]);
      log.warn({ entries: lost }, 'freed the jobs of lost workers');
    }
    if (count % CHECKS_PER_SWEEP === 0) await client.query(REQUEUE_ORPHANS, [RUN_TASK]);
  };
  let [checks, timer]: [number, NodeJS.Timeout?] = [0];
  const checkSoon = (): void => {
    timer = setTimeout(async () => {
      if (session.client)
        await check(session.client, ++checks).catch((error) =>
          log.debug({ reason: reasonOf(error) }, 'queue not checked'),
        );
      if (timer) checkSoon();
    }, CHECK_MS);
  };
  checkSoon();
  return async (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    await session.close();
  };
}
