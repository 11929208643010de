// All on-demand work goes through the threads, so that is where a reader without a token is metered.

import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { ThreadTasks } from '../atlas/tasks/tasks.js';
import type { Task } from '../jobs/thread-pool.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { AtlasError } from '../support/atlas-error.js';
import { type LimitName, limitError, limitOf } from '../support/host-limits.js';
import { viewOf } from '../view/view.js';

/** The tasks whose results are stored. */
const STORING: ReadonlySet<keyof ThreadTasks> = new Set([
  'identify',
  'certifyRefutation',
  'construct',
  'perform',
  'decomposeFunction',
]);

/** A function of many inputs takes more room: it counts as one result for each this many table bytes. */
const BYTES_PER_RESULT: number = 2 ** 13;
const HOUR: number = 3600;

function resultsOf(name: keyof ThreadTasks, [subject]: unknown[]): number {
  if (name !== 'identify') return STORING.has(name) ? 1 : 0;
  return Math.ceil(viewOf(subject as AnyFunction).words()[0].byteLength / BYTES_PER_RESULT);
}

/** Runs a task within so many milliseconds, or refuses it. */
export type Budget = (
  task: Task,
  run: (milliseconds: number, refusal: () => AtlasError) => Promise<unknown>,
) => Promise<unknown>;

export class AnonymousBudget {
  private readonly results: RateLimiterMemory = new RateLimiterMemory({
    points: limitOf('anonymousResultsPerHour'),
    duration: HOUR,
  });
  private readonly milliseconds: RateLimiterMemory = new RateLimiterMemory({
    points: 1000 * limitOf('anonymousSecondsPerHour'),
    duration: HOUR,
  });

  /** Charges each task's results before it starts, and ends it when the time that is left has run out. */
  forRequest(address: string): Budget {
    const spent = { results: 0, milliseconds: 0 };
    return async ({ name, args }, run) => {
      const leftOfRequest = 1000 * limitOf('anonymousSeconds') - spent.milliseconds;
      if (leftOfRequest <= 0) throw limitError('anonymousSeconds');
      const [leftOfHour, wait] = await this.leftOfHour(this.milliseconds, address, 'anonymousSecondsPerHour');
      const results = resultsOf(name as keyof ThreadTasks, args);
      if (results > 0) {
        spent.results += results;
        if (spent.results > limitOf('anonymousResults')) throw limitError('anonymousResults');
        await this.leftOfHour(this.results, address, 'anonymousResultsPerHour');
        await this.results.penalty(address, results);
      }
      const startedAt = Date.now();
      try {
        return await (leftOfHour < leftOfRequest
          ? run(leftOfHour, () => limitError('anonymousSecondsPerHour', wait))
          : run(leftOfRequest, () => limitError('anonymousSeconds')));
      } finally {
        const taken = Date.now() - startedAt;
        spent.milliseconds += taken;
        await this.milliseconds.penalty(address, taken);
      }
    };
  }

  private async leftOfHour(
    limiter: RateLimiterMemory,
    address: string,
    name: LimitName,
  ): Promise<[points: number, waitMs: number]> {
    const { remainingPoints = limiter.points, msBeforeNext = 1000 * HOUR } =
      (await limiter.get(address)) ?? {};
    if (remainingPoints <= 0) throw limitError(name, msBeforeNext);
    return [remainingPoints, msBeforeNext];
  }
}
