import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { ApolloServer, type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import cors from 'cors';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { explainedError } from '../store/faults.js';
import type { AtlasError } from '../support/atlas-error.js';
import type { Endpoint, ServedContext } from './endpoint.js';
import { bodyReader, refuseUnreadable, sendJson } from './json-body.js';
import { loopHasTime, loopTurn } from './loop-turns.js';
import { publicError, refusalOf } from './public-error.js';
import { checkCost, parseWithinLimits } from './query-limits.js';

const STATUS_OF_REFUSAL: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  RATE_LIMITED: 429,
  LIMIT_EXCEEDED: 400,
};

function statusOf(error: unknown): number {
  return STATUS_OF_REFUSAL[explainedError(error)?.code ?? ''] ?? 503;
}

/** Apollo remembers its parsed queries, and this the texts that were within the limits. */
const passedTexts: LRUCache<string, true> = new LRUCache({
  maxSize: 2 ** 20,
  sizeCalculation: (_, text) => text.length + 1,
});

function checkText(query: unknown): void {
  if (typeof query === 'string' && !passedTexts.has(query) && parseWithinLimits(query))
    passedTexts.set(query, true);
}

const costCheck: ApolloServerPlugin<ServedContext> = {
  requestDidStart: async () => ({
    didResolveOperation: async ({ schema, document, operation, request }): Promise<void> => {
      try {
        if (operation) checkCost(schema, document, operation, request.variables ?? {});
      } catch (error) {
        const extensions = { http: { status: statusOf(error) } };
        throw new GraphQLError('The request cannot start.', { originalError: error as Error, extensions });
      }
    },
  }),
};

const faultsBeside: ApolloServerPlugin<ServedContext> = {
  requestDidStart: async () => ({
    willSendResponse: async ({ contextValue: { faults }, response: { body } }): Promise<void> => {
      if (faults.length > 0 && body.kind === 'single')
        body.singleResult.errors = [...(body.singleResult.errors ?? []), ...faults];
    },
  }),
};

function headerMapOf({ headers }: IncomingMessage): HeaderMap {
  const map = new HeaderMap();
  for (const name in headers) map.set(name, String(headers[name]));
  return map;
}

/** Queries and mutations over HTTP. It needs nothing of Express, whose routing would slow every lookup. */
export async function graphqlOverHttp({
  schema,
  log,
  admit,
}: Endpoint): Promise<{ listener: RequestListener; stop: () => Promise<void> }> {
  const apollo = new ApolloServer<ServedContext>({
    schema,
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    // No cookie carries any authority, so a forged request can do no more than anyone can.
    csrfPrevention: false,
    formatError: (formatted, error) => publicError(formatted, error, log),
    plugins: [
      costCheck,
      faultsBeside,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  const refuse = (response: ServerResponse, error: unknown, status: number, data?: null): void => {
    if (response.headersSent) return;
    const wait = explainedError(error)?.details.retryAfterSeconds;
    if (wait !== undefined) response.setHeader('retry-after', String(wait));
    sendJson(response, status, { errors: [refusalOf(error, log)], data });
  };
  const readBody = bodyReader();
  const answer = async (
    request: IncomingMessage,
    response: ServerResponse,
    search: string,
  ): Promise<void> => {
    const ended = new AbortController();
    response.on('close', () => ended.abort(null));
    const context = await admit(request, request.headers.authorization, ended.signal, (error: AtlasError) =>
      refuse(response, error, error.code === 'RATE_LIMITED' ? 429 : 200, null),
    );
    const read = await readBody(request, response, context.share);
    if ('fault' in read) return refuseUnreadable(response, read.fault);
    if (!loopHasTime()) await loopTurn(context.share.party.name);
    checkText(read.body.query);
    if (search) new URLSearchParams(search).getAll('query').forEach(checkText);
    const { status, headers, body } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method: request.method ?? '',
        headers: headerMapOf(request),
        search,
        body: read.body,
      },
      context: async () => context,
    });
    if (response.headersSent) return;
    response.statusCode = status ?? 200;
    for (const [name, value] of headers) response.setHeader(name, value);
    // Only `@defer`, which this schema lacks, gives an answer in chunks.
    response.end((body as { string: string }).string);
  };
  const allowOrigins = cors();
  const listener: RequestListener = (request, response) => {
    const search = /\?.*/.exec(request.url ?? '')?.[0] ?? '';
    const isBrowsing = request.method === 'GET' && request.headers.accept?.includes('text/html');
    if (isBrowsing && !new URLSearchParams(search).get('query'))
      response.writeHead(302, { location: '/graphiql/' }).end();
    else
      allowOrigins(request, response, () =>
        answer(request, response, search).catch((error) => refuse(response, error, statusOf(error))),
      );
  };
  return { listener, stop: () => apollo.stop() };
}
