import { ApolloServer } from '@apollo/server';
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
import type { Context } from '../../resolvers/context.js';
import type { Endpoint } from './endpoint.js';
import { explainedError, publicError } from './public-error.js';

const MAX_BODY_BYTES = 16 * 2 ** 20;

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
      return contextFor(req.headers.authorization, gone.signal).catch((error) => {
        const status = explainedError(error)?.code === 'UNAUTHENTICATED' ? 401 : 503;
        throw new GraphQLError('The request cannot start.', {
          originalError: error,
          extensions: { http: { status } },
        });
      });
    },
  });
  const router = express
    .Router()
    .get('/', (request, response, next) => {
      if (!request.query.query && request.headers.accept?.includes('text/html'))
        response.redirect('/graphiql/');
      else next();
    })
    .use(cors(), express.json({ limit: MAX_BODY_BYTES }), (request, response, next) => {
      request.body ??= {};
      return answer(request, response, next);
    });
  return { router, stop: () => apollo.stop() };
}
