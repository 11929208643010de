// Synthesis runs on a thread of its own, so that the main thread is free to hear Ctrl-C.
import { parentPort, workerData } from 'node:worker_threads';
import { AtlasError } from '../support/atlas-error.js';
import { synthesize } from '../synthesis/synthesize.js';
import type { ThreadMessage } from './run-synthesis.js';

const post = (message: ThreadMessage): void => parentPort?.postMessage(message);

try {
  post({ kind: 'result', result: await synthesize(workerData.fn, { ...workerData.options, onEvent: post }) });
} catch (error) {
  if (!(error instanceof AtlasError)) throw error;
  post({ kind: 'refusal', code: error.code, message: error.message });
}
