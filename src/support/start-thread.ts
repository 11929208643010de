import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packagePath } from './package-path.js';

/** Runs a script of the package. The host program's Node flags stay behind: some, like `--input-type`, stop a thread. */
export function startThread(script: string, options: WorkerOptions): Worker {
  return new Worker(packagePath(script), { execArgv: [], ...options });
}
