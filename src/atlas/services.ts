import type { JobServices } from '../jobs/job-services.js';
import { type Party, ThreadPool } from '../jobs/thread-pool.js';
import { type DatabaseLocation, openDatabase } from '../store/database.js';
import { listenToRuns } from '../store/run-events.js';
import type { Logger } from '../support/logger.js';
import type { ThreadTasks } from './tasks/tasks.js';

/** Runs one of `tasks/tasks.ts` on a worker thread. */
export type OnThread = <Name extends keyof ThreadTasks>(
  name: Name,
  ...args: Parameters<ThreadTasks[Name]>
) => Promise<Awaited<ReturnType<ThreadTasks[Name]>>>;

/** What every part of a running atlas shares. */
export interface Services extends JobServices {
  readonly threads: ThreadPool;
  readonly onThread: OnThread;
  /** Where these are a request's metered share, the whole: for work that is the host's own. */
  readonly unmetered?: Services;
}

export interface OpenServices extends Services {
  close(): Promise<void>;
}

function tasksOf(threads: ThreadPool, party: Party): OnThread {
  const run = (name: string, ...args: unknown[]): Promise<unknown> =>
    threads.withThread(party, (thread) => thread({ name, args }));
  return run as OnThread;
}

export async function openServices(location: DatabaseLocation, log: Logger): Promise<OpenServices> {
  const db = await openDatabase(location, log);
  const events = await listenToRuns(db.url, log);
  const threads = new ThreadPool('dist/src/atlas/tasks/tasks.js');
  const forJobs = tasksOf(threads, { role: 'job', name: 'jobs' });
  const close = async (): Promise<void> => {
    await Promise.all([events.close(), threads.close()]);
    await db.close();
  };
  return {
    ...{ db, events, log, threads, close },
    onThread: tasksOf(threads, { role: 'contributor', name: 'host' }),
    admit: (...args) => forJobs('admitReport', ...args),
  };
}
