import pg from 'pg';
import { AtlasError, badInput } from '../support/atlas-error.js';

const KNOWN_FAULTS: readonly [RegExp, AtlasError][] = [
  [
    /no space left|ENOSPC|\b53100\b/i,
    new AtlasError(
      'STORAGE_FULL',
      "The atlas's disk is full, so this was not stored. What was stored before is safe.",
    ),
  ],
  [
    /ECONN(REFUSED|RESET)|EPIPE|connection terminated|terminating connection|database system is|reach database|closed the connection|trying to connect|not queryable|start a transaction|ETIMEDOUT|EHOSTUNREACH|too many clients/i,
    new AtlasError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.'),
  ],
  [/invalid byte sequence|unsupported Unicode escape/i, badInput('Text cannot hold a null character.')],
];

/** The error as a user may see it, if it is no bug of ours. */
export function explainedError(error: unknown): AtlasError | undefined {
  if (error instanceof AtlasError) return error;
  const text = `${error} ${(error as NodeJS.ErrnoException | null)?.code}`;
  return KNOWN_FAULTS.find(([pattern]) => pattern.test(text))?.[1];
}

export function isDatabaseFault(error: unknown): boolean {
  return (
    error instanceof pg.DatabaseError ||
    (!(error instanceof AtlasError) && explainedError(error) !== undefined)
  );
}
