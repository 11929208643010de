import { setTimeout as sleep } from 'node:timers/promises';
import type { Prisma, Run } from '../store/generated/client.js';
import { announceRuns } from '../store/run-events.js';
import { enqueue, type QueueEntry, UNFINISHED } from '../store/runs.js';
import { transact } from '../store/transact.js';
import { AtlasError } from '../support/atlas-error.js';
import { reasonOf } from '../support/logger.js';
import { Attempt, type AttemptEnd } from './attempt.js';
import type { Services } from './services.js';

/** A thread that crashes will most likely crash again, while a killed process says little about its job. */
const MAX_CRASHES = 3;
const MAX_FAILED_STARTS = 25;
const RETRY_MS = 1000;
/** Interrupted work goes to the front of the queue. */
const RESUME_PRIORITY = -1;

function changeRun(
  { db }: Services,
  where: Prisma.RunWhereInput,
  data: Prisma.RunUpdateManyMutationInput,
): Promise<Run | undefined> {
  return transact(db, async (tx) => {
    const runs = await tx.run.updateManyAndReturn({ where: { ...where, state: { in: UNFINISHED } }, data });
    if (data.state === 'QUEUED') await enqueue(tx, runs, RESUME_PRIORITY);
    else
      await announceRuns(
        tx,
        runs.map(({ id }) => id),
      );
    return runs[0];
  });
}

async function attempt(services: Services, run: Run, shutdown: AbortSignal): Promise<AttemptEnd> {
  if (run.failedStarts > MAX_FAILED_STARTS) {
    return { kind: 'refused', reason: `Its worker was lost ${MAX_FAILED_STARTS} times while running it.` };
  }
  try {
    return await new Attempt(services, run).perform(shutdown);
  } catch (error) {
    if (error instanceof AtlasError) return { kind: 'refused', reason: error.message };
    throw error;
  }
}

/** Takes a run to its end, or hands it back to the queue at shutdown. */
export async function executeRun(
  services: Services,
  { runId: id, request }: QueueEntry,
  shutdown: AbortSignal,
): Promise<void> {
  for (let crashes = 0; ; ) {
    try {
      const run = await changeRun(
        services,
        { id, request },
        { state: 'RUNNING', ticket: { increment: 1 }, failedStarts: { increment: 1 } },
      );
      if (!run) return;
      services.log.info({ run: id, algorithm: run.algorithm }, 'run started');
      const end = await attempt(services, run, shutdown);
      services.log.info({ run: id, ...end }, 'run ended');
      const ours = { id, ticket: run.ticket };
      if (end.kind === 'crashed' && ++crashes < MAX_CRASHES) continue;
      if ('reason' in end) {
        const error = end.kind === 'crashed' ? `It crashed ${MAX_CRASHES} times: ${end.reason}` : end.reason;
        await changeRun(services, ours, { state: 'FAILED', error, finishedAt: new Date() });
      } else if (shutdown.aborted) {
        await changeRun(services, ours, {
          state: 'QUEUED',
          request: { increment: 1 },
          failedStarts: { decrement: 1 },
        });
      }
      return;
    } catch (error) {
      // The queue's own retries back off for hours, so a database outage is waited out here.
      services.log.warn({ run: id, reason: reasonOf(error) }, 'run interrupted');
      if (shutdown.aborted) throw new Error('Shut down while the database was unreachable.');
      await sleep(RETRY_MS);
    }
  }
}
