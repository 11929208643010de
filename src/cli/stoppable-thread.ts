// Long work runs on a thread of its own, so that the main thread is free to hear Ctrl-C.
import { parentPort, workerData } from 'node:worker_threads';
import { AtlasError, type ErrorCode } from '../support/atlas-error.js';
import { createStopFlag, raiseStopFlag, type StopFlag } from '../support/deadline.js';
import { startThread } from '../support/start-thread.js';

type Message<Result> =
  | { readonly progress: string; readonly seconds: number }
  | { readonly result: Result }
  | { readonly refusal: string; readonly code: ErrorCode };

export type ShowProgress = (progress: string, seconds: number) => void;

/** The first Ctrl-C raises the flag, so that the work ends with its best so far. */
export function untilInterrupted<Result>(work: (stopFlag: StopFlag) => Promise<Result>): Promise<Result> {
  const stopFlag = createStopFlag();
  const interrupt = (): void => {
    raiseStopFlag(stopFlag);
    console.error('Stopping with the best so far. Press Ctrl-C again to quit at once.');
  };
  process.once('SIGINT', interrupt);
  return work(stopFlag).finally(() => process.off('SIGINT', interrupt));
}

/** Shows progress on standard error. */
export function runStoppable<Task, Result>(script: string, task: Task): Promise<Result> {
  return untilInterrupted((stopFlag) => resultOf<Result>(script, { task, stopFlag }));
}

function resultOf<Result>(script: string, data: object): Promise<Result> {
  const thread = startThread(script, { workerData: data });
  return new Promise<Result>((resolve, reject) => {
    thread.on('message', (message: Message<Result>) => {
      if ('result' in message) resolve(message.result);
      else if ('refusal' in message) reject(new AtlasError(message.code, message.refusal));
      else console.error(`${message.seconds.toFixed(2).padStart(7)} s  ${message.progress}`);
    });
    thread.on('error', reject).on('exit', () => reject(new Error(`${script} ended without a result.`)));
  }).finally(() => thread.terminate());
}

/** The whole of a script that `runStoppable` starts. */
export async function serveStoppable<Task, Result>(
  work: (task: Task, stopFlag: StopFlag, show: ShowProgress) => Promise<Result>,
): Promise<void> {
  const post = (message: Message<Result>): void => parentPort?.postMessage(message);
  const show: ShowProgress = (progress, seconds) => post({ progress, seconds });
  try {
    post({ result: await work(workerData.task, workerData.stopFlag, show) });
  } catch (error) {
    if (!(error instanceof AtlasError)) throw error;
    post({ refusal: error.message, code: error.code });
  }
}
