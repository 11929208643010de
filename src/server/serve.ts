import { once, setMaxListeners } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express, { type ErrorRequestHandler } from 'express';
import { buildAtlasSchema } from '../../resolvers/schema.js';
import type { Services } from '../atlas/services.js';
import { AtlasError } from '../support/atlas-error.js';
import { meterAnswers } from './answer-meter.js';
import type { Endpoint } from './endpoint.js';
import { gate } from './gate.js';
import { graphqlOverHttp } from './graphql-http.js';
import { graphqlOverSocket } from './graphql-socket.js';
import { refuseUnreadable } from './json-body.js';
import { monitoring } from './monitoring.js';
import { signIn } from './sign-in.js';
import { staticFiles } from './static-files.js';

/** How long requests under way have to finish at shutdown. */
const DRAIN_MS = 5000;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly adminSecret: string;
}

export interface RunningServer {
  /** Without a path. */
  readonly url: string;
  /** Null for a server that others can reach. */
  readonly signInLink: string | null;
  close(): Promise<void>;
}

/** In place of Express's own handler, which prints stack traces. */
const answerError: ErrorRequestHandler = (error, _, response, __): void => refuseUnreadable(response, error);

async function listen(server: Server, { host, port }: ServerOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new AtlasError(
      'UNAVAILABLE',
      `Cannot listen on ${host}:${port}: ${code === 'EADDRINUSE' ? 'the port is taken. Choose another with --port' : message}.`,
    );
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

export async function startServer(services: Services, options: ServerOptions): Promise<RunningServer> {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const endpoint: Endpoint = {
    schema: meterAnswers(buildAtlasSchema()),
    log: services.log,
    admit: gate(services, options.adminSecret, stopping.signal),
  };
  const http = await graphqlOverHttp(endpoint);
  const app = express().disable('x-powered-by').disable('etag');
  const owner = signIn(services, options.host);
  const monitor = monitoring(services);
  const graphql = monitor.timed(http.listener);
  app.use(monitor.router, owner.router).use('/graphql', graphql).use(staticFiles()).use(answerError);
  const server = createServer((request, response) =>
    (request.url === '/graphql' ? graphql : app)(request, response),
  );
  const url = await listen(server, options);
  const closeSockets = graphqlOverSocket(server, endpoint);
  const close = async (): Promise<void> => {
    stopping.abort();
    const closed = once(server.close(), 'close');
    const sweeper = setInterval(() => server.closeIdleConnections(), 50);
    const timer = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await Promise.all([closeSockets(), closed]);
    clearInterval(sweeper);
    clearTimeout(timer);
    await http.stop();
  };
  return { url, signInLink: owner.path && url + owner.path, close };
}
