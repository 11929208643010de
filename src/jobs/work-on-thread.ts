import { createStopFlag, raiseStopFlag } from '../support/deadline.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { startThread } from '../support/start-thread.js';
import { valueOrThrow } from '../support/thread-errors.js';
import type { JobMessage, JobThreadData } from './job-thread.js';
import type { Findings, Work } from './work.js';

/** How long a thread that was asked to stop has to hand in its result. */
const STOP_GRACE_MS = 3000;

/** Resolves with the last findings, or with null if the thread had to be ended after `stop`. */
export async function workOnThread(
  work: Work,
  stop: AbortSignal,
  onProgress: (findings: Findings) => void,
): Promise<Findings | null> {
  if (stop.aborted) return null;
  const workerData: JobThreadData = { work, stopFlag: createStopFlag() };
  const thread = startThread('dist/src/jobs/job-thread.js', {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: limitOf('jobMegabytes') },
  });
  try {
    const message = await new Promise<JobMessage | null>((resolve, reject) => {
      stop.addEventListener('abort', () => {
        raiseStopFlag(workerData.stopFlag);
        setTimeout(resolve, STOP_GRACE_MS, null).unref();
      });
      thread.on('message', (each: JobMessage) =>
        'progress' in each ? onProgress(each.progress) : resolve(each),
      );
      thread.on('error', (error: NodeJS.ErrnoException) =>
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? limitError('jobMegabytes') : error),
      );
      thread.on('exit', (code) => reject(new Error(`The job's thread ended with code ${code}.`)));
    });
    return message && 'answer' in message ? valueOrThrow(message.answer) : null;
  } finally {
    await thread.terminate();
  }
}
