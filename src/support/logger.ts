import { destination, type Logger, pino } from 'pino';

export type { Logger };

/** JSON lines on standard error. `ATLAS_LOG_LEVEL` overrides the level. */
export function createLogger(level: string = 'info'): Logger {
  return pino({ level: process.env.ATLAS_LOG_LEVEL ?? level }, destination(2));
}

/** The last line of an error's message: a stack, or the query above that line, could hold users' data. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message || error.name : String(error);
  return message.trim().split('\n').at(-1) ?? '';
}
