/** Stable codes: programs match on these, so they are only ever added to. */
export type ErrorCode =
  | 'BAD_INPUT'
  | 'PARSE_ERROR'
  | 'LIMIT_EXCEEDED'
  | 'DELAY_TOO_SMALL'
  | 'UNKNOWN_ALGORITHM'
  | 'NOT_APPLICABLE'
  | 'NOT_FOUND'
  | 'LABEL_TAKEN'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'RATE_LIMITED'
  | 'STORAGE_FULL'
  | 'UNAVAILABLE';

export type ErrorDetails = Readonly<Record<string, string | number>>;

/** A failure that the user can act on. Its message is safe to show; any other error is our bug. */
export class AtlasError extends Error {
  override readonly name: string = 'AtlasError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export function badInput(message: string): AtlasError {
  return new AtlasError('BAD_INPUT', message);
}

export function notFound(message: string): AtlasError {
  return new AtlasError('NOT_FOUND', message);
}

export function notApplicable(message: string): AtlasError {
  return new AtlasError('NOT_APPLICABLE', message);
}

export function checkAmong(what: string, name: string, names: readonly string[]): void {
  if (!names.includes(name))
    throw badInput(`No ${what} is named ${JSON.stringify(name)}. Choose from: ${names.join(', ')}.`);
}

/** The result, or null when making it runs into a stated limit. */
export function withinLimits<Result>(build: () => Result): Result | null {
  try {
    return build();
  } catch (error) {
    if (error instanceof AtlasError && error.code === 'LIMIT_EXCEEDED') return null;
    throw error;
  }
}

/** The one way to refuse what is past a limit, so that a program can read the limit from the error. */
export function checkAtMost(amount: number, limit: number, message: string): void {
  if (amount > limit) throw new AtlasError('LIMIT_EXCEEDED', message, { limit });
}

/** The same refusal, with the place where it arose. Any other error stays as it is. */
export function placed(error: unknown, place: string, details?: ErrorDetails): unknown {
  if (!(error instanceof AtlasError)) return error;
  return new AtlasError(error.code, `${place}: ${error.message}`, { ...error.details, ...details });
}
