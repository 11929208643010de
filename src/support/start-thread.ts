import { setFlagsFromString } from 'node:v8';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packagePath } from './package-path.js';

/**
 * Node 20 can abort the whole process when a thread ends while V8 optimizes its code in the background:
 * about one in a thousand short threads did. Threads that start after this call optimize their code themselves.
 */
export function makeThreadsSafeToEnd(): void {
  setFlagsFromString('--no-concurrent-recompilation');
}

/** Runs a script of the package. The host program's Node flags stay behind: some, like `--input-type`, stop a thread. */
export function startThread(script: string, options: WorkerOptions): Worker {
  makeThreadsSafeToEnd();
  return new Worker(packagePath(script), { execArgv: [], ...options });
}
