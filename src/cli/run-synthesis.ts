import { Worker } from 'node:worker_threads';
import { areaOf } from '../lattice/lattice.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { AtlasError, type ErrorCode } from '../support/atlas-error.js';
import { createStopFlag, raiseStopFlag } from '../support/deadline.js';
import { packagePath } from '../support/package-path.js';
import type { SynthesisEvent } from '../synthesis/algorithm.js';
import type { SynthesisOptions, SynthesisResult } from '../synthesis/synthesize.js';

export type ThreadMessage =
  | SynthesisEvent
  | { readonly kind: 'result'; readonly result: SynthesisResult }
  | { readonly kind: 'refusal'; readonly code: ErrorCode; readonly message: string };

function progressOf(event: SynthesisEvent): string {
  if (event.kind === 'bound') return `lower bound ${event.bound.area}`;
  if (event.kind === 'refutation') return `${event.refutation.rows}×${event.refutation.cols} is impossible`;
  return `found ${event.lattice.rows}×${event.lattice.cols} = ${areaOf(event.lattice)}`;
}

/** Shows progress on standard error. The first Ctrl-C ends the run with its best so far. */
export async function runSynthesis(fn: BooleanFunction, options: SynthesisOptions): Promise<SynthesisResult> {
  const stopFlag = createStopFlag();
  const stop = (): void => {
    console.error('Stopping with the best so far. Press Ctrl-C again to quit at once.');
    raiseStopFlag(stopFlag);
  };
  process.once('SIGINT', stop);
  const thread = new Worker(packagePath('dist/src/cli/synthesis-thread.js'), {
    workerData: { fn, options: { ...options, stopFlag } },
  });
  try {
    return await new Promise<SynthesisResult>((resolve, reject) => {
      thread.on('error', reject);
      thread.on('exit', () => reject(new Error('The synthesis thread ended without a result.')));
      thread.on('message', (message: ThreadMessage) => {
        if (message.kind === 'result') resolve(message.result);
        else if (message.kind === 'refusal') reject(new AtlasError(message.code, message.message));
        else console.error(`${message.seconds.toFixed(2).padStart(7)} s  ${progressOf(message)}`);
      });
    });
  } finally {
    process.off('SIGINT', stop);
    await thread.terminate();
  }
}
