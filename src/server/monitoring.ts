// Health checks, Prometheus metrics and the request log.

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

export function monitoring(services: Services): Router {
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
  return express
    .Router()
    .use('/graphql', ({ method }, response, next) => {
      const stop = durations.startTimer();
      response.once('finish', () => {
        const status = response.statusCode;
        const ms = Math.round(stop({ status }) * 1000);
        log[status < 400 ? 'debug' : 'info']({ method, status, ms }, 'request');
      });
      next();
    })
    .get('/livez', (_, response) => void response.json({ status: 'ok' }))
    .get('/healthz', async (_, response) => {
      const ok = await databaseAnswers(services.db);
      response.status(ok ? 200 : 503).json({ status: ok ? 'ok' : 'database unreachable' });
    })
    .get(
      '/metrics',
      async (_, response) => void response.type(registry.contentType).send(await registry.metrics()),
    );
}
