import type { IncomingMessage, Server } from 'node:http';
import {
  type ExecutionArgs,
  GraphQLError,
  type GraphQLFormattedError,
  getOperationAST,
  parse,
  validate,
} from 'graphql';
import type { Context as Connection, SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Context } from '../../resolvers/context.js';
import { isOverfull } from '../../resolvers/count-items.js';
import { limitError, limitOf } from '../support/host-limits.js';
import type { Endpoint } from './endpoint.js';
import { publicError } from './public-error.js';
import { checkCost, parseWithinLimits } from './query-limits.js';

type Client = Connection<
  Record<string, unknown> | undefined,
  { request: IncomingMessage; socket: WebSocket }
>;

/** Each operation passes the same gate and limits as a request over HTTP. */
async function admit(
  { schema, contextFor }: Endpoint,
  { connectionParams, extra: { request }, subscriptions }: Client,
  { query, variables, operationName }: SubscribePayload,
  closed: AbortSignal,
): Promise<ExecutionArgs | readonly GraphQLError[]> {
  if (Object.keys(subscriptions).length > limitOf('socketOperations')) throw limitError('socketOperations');
  const header =
    connectionParams?.authorization ?? connectionParams?.Authorization ?? request.headers.authorization;
  const contextValue = await contextFor(request, header, closed);
  const document = parseWithinLimits(query) ?? parse(query);
  const errors = validate(schema, document);
  if (errors.length > 0) return errors;
  const operation = getOperationAST(document, operationName);
  if (operation) checkCost(schema, document, operation, variables ?? {});
  return { schema, document, operationName, variableValues: variables, contextValue };
}

/** Subscriptions, and any other operation, over WebSocket. The token goes in the connection's `authorization` parameter. */
export function graphqlOverSocket(server: Server, endpoint: Endpoint): () => Promise<void> {
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: limitOf('bodyBytes') });
  const closings = new WeakMap<WebSocket, AbortSignal>();
  sockets.on('connection', (socket) => {
    const closed = new AbortController();
    closings.set(socket, closed.signal);
    socket.once('close', () => closed.abort());
    // The library's own listener would print a stack for a message past the limit.
    process.nextTick(() =>
      socket
        .removeAllListeners('error')
        .on('error', ({ message }) => endpoint.log.debug({ reason: message }, 'socket failed')),
    );
  });
  const shown = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) => publicError(error.toJSON(), error, endpoint.log));
  const { dispose } = useServer(
    {
      onSubscribe: (client, _, payload) =>
        admit(endpoint, client, payload, closings.get(client.extra.socket) as AbortSignal).catch(
          (originalError) => [new GraphQLError(originalError.message, { originalError })],
        ),
      onNext: (_, __, ___, { contextValue }, { data, errors }) =>
        errors && { data: isOverfull(contextValue as Context) ? null : data, errors: shown(errors) },
      onError: (_, __, ___, errors) => shown(errors),
    },
    sockets,
  );
  return async (): Promise<void> => dispose();
}
