import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { AtlasError } from '../support/atlas-error.js';
import { packagePath } from '../support/package-path.js';
import type { QuickTasks } from './quick-tasks.js';
import { valueOrThrow } from './thread-errors.js';

/** Runs one of `quick-tasks.ts` on a worker thread. */
export type RunQuickTask = <Name extends keyof QuickTasks>(
  name: Name,
  ...args: Parameters<QuickTasks[Name]>
) => Promise<Awaited<ReturnType<QuickTasks[Name]>>>;

export interface QuickPool {
  readonly run: RunQuickTask;
  close(): Promise<void>;
}

/** Waiting included. A task that is still at work then has its thread ended. */
const TASK_SECONDS = 120;

export function createQuickPool(): QuickPool {
  const pool = new Piscina({
    filename: pathToFileURL(packagePath('dist/src/jobs/quick-tasks.js')).href,
    minThreads: 0,
    maxThreads: Math.min(8, Math.max(2, availableParallelism())),
    idleTimeout: 30_000,
    // Some tasks wait on timers or on threads of their own, which a blocked loop would starve.
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  const run = async (name: keyof QuickTasks, ...args: unknown[]): Promise<unknown> => {
    const signal = AbortSignal.timeout(TASK_SECONDS * 1000);
    try {
      return valueOrThrow(await pool.run({ name, args }, { signal }));
    } catch (error) {
      if (!signal.aborted) throw error;
      throw new AtlasError('LIMIT_EXCEEDED', `The work took longer than the limit of ${TASK_SECONDS} s.`, {
        limit: TASK_SECONDS,
      });
    }
  };
  return { run: run as RunQuickTask, close: () => pool.destroy() };
}
