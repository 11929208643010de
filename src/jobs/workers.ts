import { Logger as QueueLogger, runTaskList } from 'graphile-worker';
import { keepSolverCompiled } from '../sat/keep-compiled.js';
import { guardPool } from '../store/queue-locks.js';
import { type QueueEntry, RUN_TASK } from '../store/runs.js';
import { executeRun } from './execute-run.js';
import type { JobServices } from './job-services.js';

/** Takes jobs from the queue, `concurrency` at a time, until the returned function is called. */
export async function startWorkers(services: JobServices, concurrency: number): Promise<() => Promise<void>> {
  const { db, log } = services;
  await keepSolverCompiled();
  const shutdown = new AbortController();
  const logger = new QueueLogger(
    () => (level, message) => log[level === 'error' ? 'warn' : 'debug'](message.split('\n')[0]),
  );
  const pool = runTaskList(
    { concurrency, logger, noHandleSignals: true, pollInterval: 1000 },
    { [RUN_TASK]: (entry) => executeRun(services, entry as QueueEntry, shutdown.signal) },
    db.pool,
  );
  const unguard = await guardPool(db, pool.id, log);
  return async (): Promise<void> => {
    const stopped = pool.gracefulShutdown();
    shutdown.abort();
    await stopped;
    await unguard();
  };
}
