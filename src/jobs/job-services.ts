import type { Database } from '../store/database.js';
import type { RunEvents } from '../store/run-events.js';
import type { Logger } from '../support/logger.js';
import type { VerifiedFindings } from './findings.js';
import type { Findings, Work } from './work.js';

export interface JobServices {
  readonly db: Database;
  readonly events: RunEvents;
  readonly log: Logger;
  /** `admitFindings`, on a thread that no request can take. */
  readonly admit: (work: Work, findings: Findings) => Promise<VerifiedFindings>;
}
