// The thread of one job. It is new for each, so that a solver's memory goes back when the job ends.
import { parentPort, workerData } from 'node:worker_threads';
import type { StopFlag } from '../support/deadline.js';
import { type Answer, answerOf } from '../support/thread-errors.js';
import { type Findings, performWork, type Work } from './work.js';

export interface JobThreadData {
  readonly work: Work;
  readonly stopFlag: StopFlag;
}

export type JobMessage = { readonly progress: Findings } | { readonly answer: Answer<Findings> };

const { work, stopFlag }: JobThreadData = workerData;
const send = (message: JobMessage): void => parentPort?.postMessage(message);
send({
  answer: await answerOf(() => performWork(work, { stopFlag, report: (progress) => send({ progress }) })),
});
