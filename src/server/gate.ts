// Decides who is asking, whether they may ask now, and how much work they may start.
import type { IncomingMessage } from 'node:http';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { createContext } from '../../resolvers/context.js';
import type { Services } from '../atlas/services.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { AnonymousBudget } from './anonymous-budget.js';
import { authenticate } from './authenticate.js';
import type { Endpoint } from './endpoint.js';

/** Each of `ATLAS_PROXIES` proxies appends the address that it heard from. Anything before those is the client's word. */
function addressOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded =
    proxies > 0
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-proxies)
      : undefined;
  return forwarded?.trim() || (socket.remoteAddress ?? '');
}

export function gate(services: Services, adminSecret: string, stopping: AbortSignal): Endpoint['contextFor'] {
  const proxies = Number(process.env.ATLAS_PROXIES ?? 0);
  const requests = new RateLimiterMemory({ points: limitOf('requestsPerMinute'), duration: 60 });
  const budget = new AnonymousBudget(services.quick);
  const count = (key: string): Promise<unknown> =>
    requests.consume(key).catch(({ msBeforeNext }: RateLimiterRes) => {
      throw limitError('requestsPerMinute', msBeforeNext);
    });
  return async (request, authorization, gone) => {
    const address = addressOf(request, proxies);
    const viewer = await authenticate(services.db, adminSecret, authorization).catch(async (error) => {
      await count(address);
      throw error;
    });
    if (!viewer?.admin) await count(viewer ? `token ${viewer.tokenId}` : address);
    const allowed = viewer ? services : { ...services, quick: budget.forRequest(address, gone) };
    return createContext(allowed, viewer, [gone, stopping]);
  };
}
