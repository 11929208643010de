import type { IncomingMessage } from 'node:http';
import type { GraphQLSchema } from 'graphql';
import type { Context } from '../../resolvers/context.js';
import type { Logger } from '../support/logger.js';

/** What the HTTP and WebSocket transports share. */
export interface Endpoint {
  readonly schema: GraphQLSchema;
  readonly log: Logger;
  readonly contextFor: (
    request: IncomingMessage,
    authorization: unknown,
    gone: AbortSignal,
  ) => Promise<Context>;
}
