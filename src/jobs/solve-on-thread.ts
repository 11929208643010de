import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem, RunReport } from '../problems/problem.js';
import { createStopFlag, raiseStopFlag } from '../support/deadline.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { Team } from '../support/team.js';

/** How long a thread that was asked to stop has to hand in its result. */
const STOP_GRACE_MS = 3000;

/**
 * Resolves with the last report, or with null if the thread had to be ended after `stop`. The thread is new for each
 * job, so that a solver's memory goes back when the job ends.
 */
export async function solveOnThread(
  { solver }: Problem,
  task: unknown,
  stop: AbortSignal,
  hear: (found: RunReport) => void,
): Promise<RunReport | null> {
  if (stop.aborted) return null;
  const stopFlag = createStopFlag();
  const team = new Team(hear, stopFlag, { maxOldGenerationSizeMb: limitOf('jobMegabytes') });
  const gaveUp = once(stop, 'abort').then(() => {
    raiseStopFlag(stopFlag);
    return sleep(STOP_GRACE_MS, null, { ref: false });
  });
  try {
    return await Promise.race([team.run(solver, task), gaveUp]);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? limitError('jobMegabytes')
      : error;
  } finally {
    await team.stop();
  }
}
