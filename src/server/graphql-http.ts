import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import cors from 'cors';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { explainedError } from '../store/faults.js';
import type { AtlasError } from '../support/atlas-error.js';
import { limitOf } from '../support/host-limits.js';
import type { Endpoint, ServedContext } from './endpoint.js';
import { loopHasTime, loopTurn } from './loop-turns.js';
import { publicError, refusalOf } from './public-error.js';
import { checkCost, checkJsonValues, parseWithinLimits } from './query-limits.js';

/** What deflate can reach. */
const MOST_COMPRESSION = 1032;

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

/** Queries and mutations over HTTP. */
export async function graphqlOverHttp({
  schema,
  log,
  admit,
}: Endpoint): Promise<{ router: Router; stop: () => Promise<void> }> {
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
  const answer = expressMiddleware(apollo, { context: async ({ res }) => res.locals.context });
  const refuse = (response: Response, error: unknown, status: number, data?: null): void => {
    const wait = explainedError(error)?.details.retryAfterSeconds;
    if (wait !== undefined) response.set('retry-after', String(wait));
    response.status(status).json({ errors: [refusalOf(error, log)], data });
  };
  const step =
    (check: (request: Request, response: Response) => Promise<void>): RequestHandler =>
    (request, response, next) =>
      check(request, response).then(next, (error) => refuse(response, error, statusOf(error)));
  const beforeBody = step(async (request, response) => {
    const ended = new AbortController();
    response.once('close', () => ended.abort(null));
    const giveUp = (error: AtlasError): void => {
      if (!response.headersSent) refuse(response, error, error.code === 'RATE_LIMITED' ? 429 : 200, null);
    };
    const context = await admit(request, request.headers.authorization, ended.signal, giveUp);

    response.locals.context = context;
  });
  const afterBody = step(async (request, response) => {
    const { share }: ServedContext = response.locals.context;
    if (!loopHasTime()) await loopTurn(share.party.name);
    request.body ??= {};
    checkText(request.body.query ?? request.query.query);
  });
  const parseBody = express.json({
    limit: limitOf('bodyBytes'),
    verify: (_, __, body) => checkJsonValues(body),
  });
  const readBody: RequestHandler = (request, response, next) => {
    const { share }: ServedContext = response.locals.context;
    let isRefused = false;
    parseBody(request, response, (error) => isRefused || next(error));
    // A body need not say how long it is, and a compressed one may grow to the limit.
    const growth = request.headers['content-encoding'] ? MOST_COMPRESSION : 1;
    let left = limitOf('bodyBytes');
    request.on('data', ({ length }: Buffer) => {
      const bytes = Math.min(left, growth * length);
      left -= bytes;
      try {
        if (!isRefused) share.hold(bytes);
      } catch (error) {
        isRefused = true;
        refuse(response.set('connection', 'close'), error, statusOf(error));
      }
    });
  };
  const router = express
    .Router()
    .get('/', (request, response, next) => {
      if (!request.query.query && request.headers.accept?.includes('text/html'))
        response.redirect('/graphiql/');
      else next();
    })
    .use(cors(), beforeBody, readBody, afterBody, answer);
  return { router, stop: () => apollo.stop() };
}
