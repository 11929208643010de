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
import { type AtlasError, withinLimits } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import type { Logger } from '../support/logger.js';
import { addressOf, proxyCount } from './address.js';
import type { Endpoint, ServedContext } from './endpoint.js';
import { loopHasTime, loopTurn } from './loop-turns.js';
import { publicError, refusalOf } from './public-error.js';
import { checkCost, checkJsonValues, parseWithinLimits } from './query-limits.js';

const TOO_BIG = 1009;

type Client = Connection<
  Record<string, unknown> | undefined,
  { request: IncomingMessage; socket: WebSocket }
>;

/** Each ends its operation's share of the server. */
type Endings = Map<string, AbortController>;

/** Each operation passes the same gate and limits as a request over HTTP. */
async function begin(
  { schema, admit, log }: Endpoint,
  { connectionParams, extra: { request, socket }, subscriptions }: Client,
  id: string,
  { query, variables, operationName }: SubscribePayload,
  ended: AbortController,
): Promise<ExecutionArgs | readonly GraphQLError[]> {
  if (Object.keys(subscriptions).length > limitOf('socketOperations')) throw limitError('socketOperations');
  const header =
    connectionParams?.authorization ?? connectionParams?.Authorization ?? request.headers.authorization;
  const giveUp = (error: AtlasError): void => {
    socket.send(
      JSON.stringify({ id, type: 'next', payload: { data: null, errors: [refusalOf(error, log)] } }),
    );
    socket.send(JSON.stringify({ id, type: 'complete' }));
    void (subscriptions[id] as AsyncGenerator | null)?.return?.(undefined);
    delete subscriptions[id];
    ended.abort(null);
  };
  const contextValue = await admit(request, header, ended.signal, giveUp);
  contextValue.share.hold(query.length);
  if (!loopHasTime()) await loopTurn(contextValue.share.party.name);
  const document = parseWithinLimits(query) ?? parse(query);
  const errors = validate(schema, document);
  if (errors.length > 0) return errors;
  const operation = getOperationAST(document, operationName);
  if (operation) checkCost(schema, document, operation, variables ?? {});
  return { schema, document, operationName, variableValues: variables, contextValue };
}

/** Puts our listeners in place of the library's, which would parse any message, and print a stack for a long one. */
function guardSocket(socket: WebSocket, log: Logger): void {
  const [take] = socket.listeners('message');
  socket
    .removeAllListeners('error')
    .on('error', ({ message }) => log.debug({ reason: message }, 'socket failed'));
  socket.removeAllListeners('message').on('message', (message: Buffer) => {
    if (withinLimits(() => checkJsonValues(message)) === null)
      socket.close(TOO_BIG, limitError('bodyValues').message);
    else take(message);
  });
}

/** Ends the socket when its address has too much in messages that have only partly arrived. */
function limitArriving(socket: WebSocket, request: IncomingMessage, arriving: Map<string, number>): void {
  const address = addressOf(request, proxyCount());
  let own = 0;
  const add = (bytes: number): void => {
    const all = (arriving.get(address) ?? 0) + bytes;
    own += bytes;
    if (all > 0) arriving.set(address, all);
    else arriving.delete(address);
    if (bytes > 0 && all > Math.max(limitOf('heldBytes'), own)) socket.terminate();
  };
  request.socket.prependListener('data', ({ length }: Buffer) => add(length));
  socket.prependListener('message', () => add(-own)).once('close', () => add(-own));
}

/** Subscriptions, and any other operation, over WebSocket. The token goes in the connection's `authorization` parameter. */
export function graphqlOverSocket(server: Server, endpoint: Endpoint): () => Promise<void> {
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: limitOf('bodyBytes') });
  const endings = new WeakMap<WebSocket, Endings>();
  const arriving = new Map<string, number>();
  sockets.on('connection', (socket, request) => {
    const own: Endings = new Map();
    endings.set(socket, own);
    socket.once('close', () => {
      for (const ended of own.values()) ended.abort(null);
    });
    process.nextTick(() => {
      guardSocket(socket, endpoint.log);
      limitArriving(socket, request, arriving);
    });
  });
  const end = ({ extra }: Client, id: string): void => endings.get(extra.socket)?.get(id)?.abort(null);
  const shown = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) => publicError(error.toJSON(), error, endpoint.log));
  const { dispose } = useServer(
    {
      onSubscribe: (client, id, payload) => {
        const [own, ended] = [endings.get(client.extra.socket) as Endings, new AbortController()];
        end(client, id);
        own.set(id, ended);
        ended.signal.addEventListener('abort', () => own.delete(id));
        return begin(endpoint, client, id, payload, ended).catch((originalError) => [
          new GraphQLError(originalError.message, { originalError }),
        ]);
      },
      onNext: (_, __, ___, { contextValue }, { data, errors }) => {
        (contextValue as ServedContext).meter.restart();
        return errors && { data, errors: shown(errors) };
      },
      onError: (client, id, _, errors) => {
        end(client, id);
        return shown(errors);
      },
      onComplete: end,
    },
    sockets,
  );
  return async (): Promise<void> => dispose();
}
