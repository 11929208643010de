// Decides who is asking, whether they may ask now, and how much work they may start.

import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { createContext } from '../../resolvers/context.js';
import type { OnThread, Services } from '../atlas/services.js';
import type { Party, Task, Thread } from '../jobs/thread-pool.js';
import { AtlasError } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { addressOf, originOf, proxyCount } from './address.js';
import { AnonymousBudget, type Budget } from './anonymous-budget.js';
import { AnswerMeter } from './answer-meter.js';
import { authenticate } from './authenticate.js';
import type { Endpoint } from './endpoint.js';
import { type Share, Shares } from './shares.js';

const TASK_SECONDS = 120;

const tooLong = (): AtlasError =>
  new AtlasError('LIMIT_EXCEEDED', `The work took longer than the limit of ${TASK_SECONDS} s.`, {
    limit: TASK_SECONDS,
  });
const contributorsBudget: Budget = (_, run) => run(1000 * TASK_SECONDS, tooLong);

function tasksWithin({ threads }: Services, share: Share, budget: Budget, ended: AbortSignal): OnThread {
  const onThread = (task: Task, thread: Thread): Promise<unknown> => {
    if (ended.aborted) throw new AtlasError('UNAVAILABLE', 'The client has left.');
    return budget(task, (milliseconds, refusal) => {
      const timeUp = new AbortController();
      const timer = setTimeout(() => timeUp.abort(refusal()), milliseconds);
      return thread(task, timeUp.signal).finally(() => clearTimeout(timer));
    });
  };
  const run = (name: string, ...args: unknown[]): Promise<unknown> =>
    share.atWork(() => threads.withThread(share.party, (thread) => onThread({ name, args }, thread)));
  return run as OnThread;
}

export function gate(services: Services, adminSecret: string, stopping: AbortSignal): Endpoint['admit'] {
  const proxies = proxyCount();
  const requests = new RateLimiterMemory({ points: limitOf('requestsPerMinute'), duration: 60 });
  const [anonymous, shares] = [new AnonymousBudget(), new Shares(services.db)];
  const count = (key: string): Promise<unknown> =>
    requests.consume(key).catch(({ msBeforeNext }: RateLimiterRes) => {
      throw limitError('requestsPerMinute', msBeforeNext);
    });
  return async (request, authorization, ended, refuse) => {
    const address = `address ${addressOf(request, proxies)}`;
    const viewer = await authenticate(services.db, adminSecret, authorization).catch(async (error) => {
      await count(address);
      throw error;
    });
    const party: Party = viewer
      ? { role: 'contributor', name: `token ${viewer.tokenId}` }
      : { role: 'reader', name: address };
    if (!viewer?.admin) await count(party.name);
    const share = shares.open(party, ended);
    const budget = viewer ? contributorsBudget : anonymous.forRequest(address);
    const onThread = tasksWithin(services, share, budget, ended);
    const meter = new AnswerMeter(share, refuse);
    const metered = { ...services, db: share.db, onThread, unmetered: services };
    const context = createContext(metered, viewer, [ended, stopping], (size) => meter.expect(size));
    return Object.assign(context, { share, meter, origin: () => originOf(request, proxies) });
  };
}
