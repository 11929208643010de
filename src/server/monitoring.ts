// Health checks, Prometheus metrics and the request log.

import type { RequestListener } from 'node:http';
import express, { type Router } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../atlas/services.js';
import { countRuns } from '../store/campaigns.js';
import { databaseAnswers, unlessSilent } from '../store/database.js';
import { UNFINISHED } from '../store/runs.js';

function addStoreMetrics(registry: Registry, services: Services): void {
  const up: Gauge = new Gauge({
    name: 'atlas_database_up',
    help: '1 when the database answers.',
    registers: [registry],
    collect: async (): Promise<void> => up.set(Number(await databaseAnswers(services.db))),
  });
  const jobs: Gauge<'state'> = new Gauge({
    name: 'atlas_jobs',
    help: 'Unfinished jobs of the whole atlas.',
    labelNames: ['state'],
    registers: [registry],
    collect: async (): Promise<void> => {
      const counts = await unlessSilent(countRuns(services.db.client, { state: UNFINISHED }));
      jobs.reset();
      if (counts) for (const state of ['queued', 'running'] as const) jobs.set({ state }, counts[state]);
    },
  });
}

export interface Monitoring {
  readonly router: Router;
  /** Counts and logs the listener's requests. */
  readonly timed: (listener: RequestListener) => RequestListener;
}

export function monitoring(services: Services): Monitoring {
  const { log } = services;
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  addStoreMetrics(registry, services);
  const durations = new Histogram({
    name: 'atlas_request_seconds',
    help: 'Time taken by GraphQL requests over HTTP.',
    labelNames: ['status'],
    registers: [registry],
  });
  const timed: Monitoring['timed'] = (listener) => (request, response) => {
    const startedAt = performance.now();
    response.on('finish', () => {
      const [status, ms] = [response.statusCode, performance.now() - startedAt];
      durations.observe({ status }, ms / 1000);
      log[status < 400 ? 'debug' : 'info']({ method: request.method, status, ms: Math.round(ms) }, 'request');
    });
    listener(request, response);
  };
  const router = express
    .Router()
    .get('/livez', (_, response) => void response.json({ status: 'ok' }))
    .get('/healthz', async (_, response) => {
      const ok = await databaseAnswers(services.db);
      response.status(ok ? 200 : 503).json({ status: ok ? 'ok' : 'database unreachable' });
    })
    .get(
      '/metrics',
      async (_, response) => void response.type(registry.contentType).send(await registry.metrics()),
    );
  return { router, timed };
}
