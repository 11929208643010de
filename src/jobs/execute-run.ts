import { setTimeout as sleep } from 'node:timers/promises';
import type { Run } from '../store/rows.js';
import { endRun, handBackRun, startRun } from '../store/run-progress.js';
import type { QueueEntry } from '../store/runs.js';
import { transact } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { reasonOf } from '../support/logger.js';
import { Attempt, type AttemptEnd } from './attempt.js';
import type { JobServices } from './job-services.js';

/** A thread that crashes will most likely crash again, while a killed process says little about its job. */
const MAX_CRASHES = 3;
const MAX_FAILED_STARTS = 25;
const RETRY_MS = 1000;

async function attempt(services: JobServices, run: Run, shutdown: AbortSignal): Promise<AttemptEnd> {
  if (run.failedStarts > MAX_FAILED_STARTS)
    return { kind: 'refused', reason: `Its worker was lost ${MAX_FAILED_STARTS} times while running it.` };
  try {
    return await new Attempt(services, run).perform(shutdown);
  } catch (error) {
    if (error instanceof AtlasError) return { kind: 'refused', reason: error.message };
    throw error;
  }
}

/** Takes a run to its end, or hands it back to the queue at shutdown. */
export async function executeRun(
  services: JobServices,
  entry: QueueEntry,
  shutdown: AbortSignal,
): Promise<void> {
  const { db } = services;
  let [crashes, started] = [0, false];
  for (;;) {
    try {
      const run = await transact(db, (tx) => startRun(tx, entry, started));
      if (!run) return;
      started = true;
      services.log.info({ run: entry.runId, algorithm: run.algorithm }, 'run started');
      const end = await attempt(services, run, shutdown);
      services.log.info({ run: entry.runId, ...end }, 'run ended');

      if (end.kind === 'crashed' && ++crashes < MAX_CRASHES) continue;
      if ('reason' in end) {
        const error = end.kind === 'crashed' ? `It crashed ${MAX_CRASHES} times: ${end.reason}` : end.reason;
        await transact(db, (tx) => endRun(tx, run, error));
      } else if (shutdown.aborted) await transact(db, (tx) => handBackRun(tx, run));
      return;
    } catch (error) {
      // The queue's own retries back off for hours, so a database outage is waited out here.
      services.log.warn({ run: entry.runId, reason: reasonOf(error) }, 'run interrupted');
      if (shutdown.aborted) throw new Error('Shut down while the database was unreachable.');
      await sleep(RETRY_MS);
    }
  }
}
