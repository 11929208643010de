import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { AtlasError } from '../support/atlas-error.js';
import { type Logger, reasonOf } from '../support/logger.js';

const KNOWN_FAULTS: readonly [RegExp, AtlasError][] = [
  [
    /no space left|ENOSPC|\b53100\b/i,
    new AtlasError(
      'STORAGE_FULL',
      "The atlas's disk is full, so this was not stored. What was stored before is safe.",
    ),
  ],
  [
    /ECONN(REFUSED|RESET)|EPIPE|connection terminated|terminating connection|database system is|reach database|closed the connection|trying to connect|not queryable/i,
    new AtlasError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.'),
  ],
  [
    /invalid byte sequence|unsupported Unicode escape/i,
    new AtlasError('BAD_INPUT', 'Text cannot hold a null character.'),
  ],
];

/** The error as a user may see it, if it is no bug of ours. */
export function explainedError(error: unknown): AtlasError | undefined {
  if (error instanceof AtlasError) return error;
  const text = `${error} ${(error as NodeJS.ErrnoException | null)?.code}`;
  return KNOWN_FAULTS.find(([pattern]) => pattern.test(text))?.[1];
}

/** Gives every error a stable code. Of our own bugs, the reply says only that one happened. */
export function publicError(
  formatted: GraphQLFormattedError,
  error: unknown,
  log: Logger,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  if (cause instanceof GraphQLError)
    return { ...formatted, extensions: { code: 'BAD_REQUEST', ...formatted.extensions } };
  const known = explainedError(cause);
  if (known)
    return { ...formatted, message: known.message, extensions: { ...known.details, code: known.code } };
  log.error({ path: formatted.path, reason: reasonOf(cause) }, 'request failed');
  return {
    ...formatted,
    message: 'The atlas failed to answer. Its log has the cause.',
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  };
}
