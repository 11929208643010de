import express, { type Router } from 'express';
import { packagePath } from '../support/package-path.js';

const POLICY =
  "default-src 'self'; img-src 'self' data: blob:; font-src 'self' data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** The dashboard at `/` and GraphiQL at `/graphiql/`. */
export function staticFiles(): Router {
  const root = packagePath('dist', 'dashboard');
  return express
    .Router()
    .use((_, response, next) => {
      response.set('Content-Security-Policy', POLICY);
      next();
    })
    .use(express.static(root))
    .get('/{*route}', (request, response, next) => {
      if (request.headers.accept?.includes('text/html')) response.sendFile('index.html', { root });
      else next();
    });
}
