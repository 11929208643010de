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

/** The result, or null when making it runs into a stated limit. */
export function withinLimits<Result>(build: () => Result): Result | null {
  try {
    return build();
  } catch (error) {
    if (error instanceof AtlasError && error.code === 'LIMIT_EXCEEDED') return null;
    throw error;
  }
}
