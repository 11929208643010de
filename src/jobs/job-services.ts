import type { RunReport } from '../problems/problem.js';
import type { CheckedReport } from '../problems/steps.js';
import type { Database } from '../store/database.js';
import type { RunEvents } from '../store/run-events.js';
import type { Logger } from '../support/logger.js';

export interface JobServices {
  readonly db: Database;
  readonly events: RunEvents;
  readonly log: Logger;
  /** `admitReport`, on a thread that no request can take. */
  readonly admit: (kind: string, task: unknown, found: RunReport) => Promise<CheckedReport>;
}
