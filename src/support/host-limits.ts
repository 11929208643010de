// What a hosted atlas allows. Each limit has a variable of the environment, listed in docs/limits.md.
import { AtlasError, badInput } from './atlas-error.js';

export const HOST_LIMITS = {
  bodyBytes: [16 * 2 ** 20, 'bytes in a request'],
  bodyValues: [100_000, 'JSON values in a request'],
  queryTokens: [10_000, 'tokens in a query'],
  queryDepth: [20, 'levels of fields in a query'],
  queryAliases: [250, 'aliases in a query'],
  queryRepeats: [300, 'uses of one field name in a query'],
  queryCost: [1_000_000, "for a query's cost"],
  answerItems: [100_000, 'objects in the lists of an answer'],
  answerBytes: [40 * 2 ** 20, 'bytes in an answer'],
  heldBytes: [64 * 2 ** 20, 'bytes of requests and answers under way for one token or address'],
  socketOperations: [100, 'operations at once on a WebSocket'],
  requestsPerMinute: [12_000, 'requests a minute'],
  requestsAtWork: [200, 'requests that wait for a thread, for a token'],
  jobSeconds: [86_400, 'seconds for a job'],
  jobThreads: [16, 'threads for a job'],
  jobMegabytes: [1024, "megabytes for a job's heap"],
  proofBytes: [2 ** 31, 'bytes in a proof, unzipped'],
  certificateBytes: [24 * 2 ** 20, 'gzipped bytes in a stored certificate'],
  certificateSeconds: [40, 'seconds to prove a shape again for its certificate'],
  satSeconds: [20, 'seconds for one exact answer about a function of more than 20 inputs'],
  readSeconds: [10, "seconds to find which inputs a file's outputs depend on"],
  queuedJobs: [5000, 'unfinished jobs for a token'],
  anonymousRequestsAtWork: [8, 'requests that wait for a thread, for an address without a token'],
  anonymousResults: [500, 'new results in a request without a token'],
  anonymousSeconds: [60, 'seconds of work in a request without a token'],
  anonymousResultsPerHour: [5000, 'new results an hour for an address without a token'],
  anonymousSecondsPerHour: [600, 'seconds of work an hour for an address without a token'],
} as const satisfies Record<string, readonly [number, string]>;

export type LimitName = keyof typeof HOST_LIMITS;

/** `jobSeconds` is set by `ATLAS_MAX_JOB_SECONDS`. */
export function limitVariable(name: LimitName): string {
  return `ATLAS_MAX_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

const read: Map<LimitName, number> = new Map();

function readLimit(name: LimitName): number {
  const given = process.env[limitVariable(name)]?.trim();
  if (!given) return HOST_LIMITS[name][0];
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw badInput(`${limitVariable(name)} must be a whole number from 1, not "${given}".`);
}

export function limitOf(name: LimitName): number {
  const limit = read.get(name) ?? readLimit(name);
  read.set(name, limit);
  return limit;
}

/** So that a wrong setting stops the start, not some later request. */
export function checkLimitSettings(): void {
  for (const name of Object.keys(HOST_LIMITS)) limitOf(name as LimitName);
}

/** `waitMs` is for a limit that lifts by itself. */
export function limitError(name: LimitName, waitMs?: number): AtlasError {
  const limit = limitOf(name);
  const message = `This is past the limit of ${limit} ${HOST_LIMITS[name][1]}.`;
  if (waitMs === undefined) return new AtlasError('LIMIT_EXCEEDED', message, { limit, limitName: name });
  const retryAfterSeconds = Math.ceil(waitMs / 1000);
  return new AtlasError('RATE_LIMITED', `${message} Try again in ${retryAfterSeconds} s.`, {
    limit,
    limitName: name,
    retryAfterSeconds,
  });
}
