import type { JobServices } from '../jobs/job-services.js';
import type { Party } from '../jobs/thread-pool.js';
import { ThreadPool } from '../jobs/thread-pool.js';
import type { DatabaseLocation } from '../store/database.js';
import { openDatabase } from '../store/database.js';
import { listenToRuns } from '../store/run-events.js';
import type { Logger } from '../support/logger.js';
import type { QuickTasks } from './tasks/tasks.js';

/** Runs one of `tasks/tasks.ts` on a worker thread. */
export type RunQuickTask = <Name extends keyof QuickTasks>(
  name: Name,
  ...args: Parameters<QuickTasks[Name]>
) => Promise<Awaited<ReturnType<QuickTasks[Name]>>>;

/** What every part of a running atlas shares. */
export interface Services extends JobServices {
  readonly threads: ThreadPool;
  readonly quick: RunQuickTask;
  /** Where these are a request's metered share, the whole: for work that is the host's own. */
  readonly unmetered?: Services;
}

export interface OpenServices extends Services {
  close(): Promise<void>;
}

function quickTasksOf(threads: ThreadPool, party: Party): RunQuickTask {
  const run = (name: string, ...args: unknown[]): Promise<unknown> =>
    threads.withThread(party, (thread) => thread({ name, args }));
  return run as RunQuickTask;
}

export async function openServices(location: DatabaseLocation, log: Logger): Promise<OpenServices> {
  const db = await openDatabase(location, log);
  const events = await listenToRuns(db.url, log);
  const threads = new ThreadPool('dist/src/atlas/tasks/tasks.js');
  const forJobs = quickTasksOf(threads, { lane: 'job', name: 'jobs' });
  const close = async (): Promise<void> => {
    await Promise.all([events.close(), threads.close()]);
    await db.close();
  };
  return {
    ...{ db, events, log, threads, close },
    quick: quickTasksOf(threads, { lane: 'contributor', name: 'host' }),
    admit: (work, findings) => forJobs('admitFindings', work, findings),
  };
}
