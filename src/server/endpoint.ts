import type { IncomingMessage } from 'node:http';
import type { GraphQLSchema } from 'graphql';
import type { Context } from '../../resolvers/context.js';
import type { AtlasError } from '../support/atlas-error.js';
import type { Logger } from '../support/logger.js';
import type { AnswerMeter } from './answer-meter.js';
import type { Share } from './shares.js';

export interface ServedContext extends Context {
  readonly share: Share;
  readonly meter: AnswerMeter;
}

/** What the HTTP and WebSocket transports share. */
export interface Endpoint {
  readonly schema: GraphQLSchema;
  readonly log: Logger;
  /**
   * `ended` must fire once the answer is sent or its client has gone. `refuse` must send the error
   * in place of an answer that was given up half built.
   */
  readonly admit: (
    request: IncomingMessage,
    authorization: unknown,
    ended: AbortSignal,
    refuse: (error: AtlasError) => void,
  ) => Promise<ServedContext>;
}
