import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { explainedError } from '../store/faults.js';
import { type Logger, reasonOf } from '../support/logger.js';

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

/** For an error that comes before any answer, or in place of one. */
export function refusalOf(error: unknown, log: Logger): GraphQLFormattedError {
  return publicError({ message: (error as Error).message }, error, log);
}
