import { ApolloServer, type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import cors from 'cors';
import express, { type Router } from 'express';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../resolvers/context.js';
import { isOverfull } from '../../resolvers/count-items.js';
import { limitOf } from '../support/host-limits.js';
import type { Endpoint } from './endpoint.js';
import { explainedError, publicError } from './public-error.js';
import { checkCost, parseWithinLimits } from './query-limits.js';

const STATUS_OF_REFUSAL: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  RATE_LIMITED: 429,
  LIMIT_EXCEEDED: 400,
};

function refusal(error: unknown): GraphQLError {
  const known = explainedError(error);
  const wait = known?.details.retryAfterSeconds;
  const headers = new HeaderMap(wait === undefined ? [] : [['retry-after', String(wait)]]);
  return new GraphQLError('The request cannot start.', {
    originalError: error as Error,
    extensions: { http: { status: STATUS_OF_REFUSAL[known?.code ?? ''] ?? 503, headers } },
  });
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

const sizeChecks: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    willSendResponse: async ({ contextValue, response: { body } }): Promise<void> => {
      if (isOverfull(contextValue) && body.kind === 'single') body.singleResult.data = null;
    },
    didResolveOperation: async ({ schema, document, operation, request }): Promise<void> => {
      try {
        if (operation) checkCost(schema, document, operation, request.variables ?? {});
      } catch (error) {
        throw refusal(error);
      }
    },
  }),
};

/** Queries and mutations over HTTP. */
export async function graphqlOverHttp({
  schema,
  log,
  contextFor,
}: Endpoint): Promise<{ router: Router; stop: () => Promise<void> }> {
  const apollo = new ApolloServer<Context>({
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
      sizeChecks,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  const answer = expressMiddleware(apollo, {
    context: async ({ req, res }) => {
      const gone = new AbortController();
      res.once('close', () => res.writableFinished || gone.abort());
      try {
        const context = await contextFor(req, req.headers.authorization, gone.signal);
        checkText(req.body.query ?? req.query.query);
        return context;
      } catch (error) {
        throw refusal(error);
      }
    },
  });
  const router = express
    .Router()
    .get('/', (request, response, next) => {
      if (!request.query.query && request.headers.accept?.includes('text/html'))
        response.redirect('/graphiql/');
      else next();
    })
    .use(cors(), express.json({ limit: limitOf('bodyBytes') }), (request, response, next) => {
      request.body ??= {};
      return answer(request, response, next);
    });
  return { router, stop: () => apollo.stop() };
}
