import { Logger as QueueLogger, runTaskList, type Task } from 'graphile-worker';
import { compiledSolver } from '../sat/cadical.js';
import { isDatabaseFault } from '../store/faults.js';
import { guardPool } from '../store/queue-locks.js';
import { type QueueEntry, RUN_TASK } from '../store/runs.js';
import { reasonOf } from '../support/logger.js';
import { executeRun } from './execute-run.js';
import { IdleSearch } from './idle-search.js';
import type { JobServices } from './job-services.js';

let onRejection: ((error: unknown) => void) | undefined;

/** Takes jobs from the queue, `concurrency` at a time, until the returned function is called. */
export async function startWorkers(services: JobServices, concurrency: number): Promise<() => Promise<void>> {
  const { db, log } = services;
  compiledSolver();
  const shutdown = new AbortController();
  const logger = new QueueLogger(
    () => (level, message) => log[level === 'error' ? 'warn' : 'debug'](message.split('\n')[0]),
  );
  const inHand = new Set<string>();
  const idle = new IdleSearch(services, () => inHand.size === 0, shutdown.signal);
  const take: Task = (entry, { job }) => {
    inHand.add(job.id);
    idle.makeWay();
    return executeRun(services, entry as QueueEntry, shutdown.signal).finally(() => inHand.delete(job.id));
  };
  // graphile-worker does not wait for an entry's deletion, so that is where a database fault comes out.
  // The entry stays locked until `guardPool` frees it, and is then deleted as out of date.
  if (onRejection) process.off('unhandledRejection', onRejection);
  onRejection = (error): void => {
    if (!isDatabaseFault(error)) throw error;
    log.warn({ reason: reasonOf(error) }, 'queue entry not closed');
  };
  process.on('unhandledRejection', onRejection);
  const pool = runTaskList(
    { concurrency, logger, noHandleSignals: true, pollInterval: 1000 },
    { [RUN_TASK]: take },
    db.pool,
  );
  const unguard = await guardPool(db, pool.id, inHand, log);
  return async (): Promise<void> => {
    const stopped = pool.gracefulShutdown();
    shutdown.abort();
    await Promise.all([stopped, idle.ended]);
    await unguard();
  };
}
