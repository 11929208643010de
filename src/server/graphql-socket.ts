import type { Server } from 'node:http';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Endpoint } from './endpoint.js';
import { publicError } from './public-error.js';

/** Subscriptions, and any other operation, over WebSocket. The token goes in the connection's `authorization` parameter. */
export function graphqlOverSocket(
  server: Server,
  { schema, log, contextFor }: Endpoint,
): () => Promise<void> {
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: 2 ** 20 });
  const shown = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) => publicError(error.toJSON(), error, log));
  const { dispose } = useServer(
    {
      schema,
      context: ({ connectionParams, extra }) => {
        const header =
          connectionParams?.authorization ??
          connectionParams?.Authorization ??
          extra.request.headers.authorization;
        return contextFor(header, new AbortController().signal);
      },
      onNext: (_, __, ___, ____, { data, errors }) => (errors ? { data, errors: shown(errors) } : undefined),
      onError: (_, __, ___, errors) => shown(errors),
    },
    sockets,
  );
  return async (): Promise<void> => dispose();
}
