// All on-demand work goes through the quick pool, so that is where a reader without a token is metered.

import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { RunQuickTask } from '../atlas/services.js';
import type { QuickTasks } from '../atlas/tasks/tasks.js';
import { AtlasError } from '../support/atlas-error.js';
import { type LimitName, limitError, limitOf } from '../support/host-limits.js';

/** The tasks whose results are stored. */
const STORING: ReadonlySet<keyof QuickTasks> = new Set([
  'identify',
  'construct',
  'perform',
  'decomposeFunction',
]);
/** A request's tasks wait in this many lines, so that it cannot fill the pool's queue before it is charged. */
const LINES: number = 2;
/** A function of many inputs takes more room: it counts as one result for each this many table bytes. */
const BYTES_PER_RESULT: number = 2 ** 13;
const HOUR: number = 3600;

function resultsOf(name: keyof QuickTasks, [subject]: unknown[]): number {
  if (name !== 'identify') return STORING.has(name) ? 1 : 0;
  return Math.ceil((subject as Parameters<QuickTasks['identify']>[0]).on.byteLength / BYTES_PER_RESULT);
}

export class AnonymousBudget {
  private readonly results: RateLimiterMemory = new RateLimiterMemory({
    points: limitOf('anonymousResultsPerHour'),
    duration: HOUR,
  });
  private readonly milliseconds: RateLimiterMemory = new RateLimiterMemory({
    points: 1000 * limitOf('anonymousSecondsPerHour'),
    duration: HOUR,
  });

  constructor(private readonly run: RunQuickTask) {}

  forRequest(address: string, gone: AbortSignal): RunQuickTask {
    const spent = { results: 0, milliseconds: 0 };
    const perform = async (name: keyof QuickTasks, args: unknown[]): Promise<unknown> => {
      if (gone.aborted) throw new AtlasError('UNAVAILABLE', 'The client has left.');
      if (spent.milliseconds >= 1000 * limitOf('anonymousSeconds')) throw limitError('anonymousSeconds');
      await this.checkHour(this.milliseconds, address, 'anonymousSecondsPerHour');
      const results = resultsOf(name, args);
      if (results > 0) {
        spent.results += results;
        if (spent.results > limitOf('anonymousResults')) throw limitError('anonymousResults');
        await this.checkHour(this.results, address, 'anonymousResultsPerHour');
        await this.results.penalty(address, results);
      }
      const startedAt = Date.now();
      try {
        return await Reflect.apply(this.run, undefined, [name, ...args]);
      } finally {
        const taken = Date.now() - startedAt;
        spent.milliseconds += taken;
        await this.milliseconds.penalty(address, taken);
      }
    };
    const lines: Promise<unknown>[] = [];
    let turn = 0;
    const run = (name: keyof QuickTasks, ...args: unknown[]): Promise<unknown> => {
      const line = turn++ % LINES;
      const task = Promise.resolve(lines[line]).then(() => perform(name, args));
      lines[line] = task.catch(() => {});
      return task;
    };
    return run as RunQuickTask;
  }

  private async checkHour(limiter: RateLimiterMemory, address: string, name: LimitName): Promise<void> {
    const state = await limiter.get(address);
    if (state && state.remainingPoints <= 0) throw limitError(name, state.msBeforeNext);
  }
}
