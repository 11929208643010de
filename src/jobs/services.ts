import { type Database, type DatabaseLocation, openDatabase } from '../store/database.js';
import { listenToRuns, type RunEvents } from '../store/run-events.js';
import type { Logger } from '../support/logger.js';
import { createQuickPool, type RunQuickTask } from './quick-pool.js';

/** What every part of a running atlas shares. */
export interface Services {
  readonly db: Database;
  readonly events: RunEvents;
  readonly quick: RunQuickTask;
  readonly log: Logger;
}

export interface OpenServices extends Services {
  close(): Promise<void>;
}

export async function openServices(location: DatabaseLocation, log: Logger): Promise<OpenServices> {
  const db = await openDatabase(location, log);
  const events = await listenToRuns(db.url, log);
  const pool = createQuickPool();
  const close = async (): Promise<void> => {
    await Promise.all([events.close(), pool.close()]);
    await db.close();
  };
  return { db, events, quick: pool.run, log, close };
}
