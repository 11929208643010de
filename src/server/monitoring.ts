// Health checks, Prometheus metrics and the request log.
import express, { type Router } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../jobs/services.js';
import { UNFINISHED } from '../store/runs.js';

function databaseAnswers({ db }: Services): Promise<boolean> {
  return db.pool.query('SELECT 1').then(
    () => true,
    () => false,
  );
}

function addStoreMetrics(registry: Registry, services: Services): void {
  const up: Gauge = new Gauge({
    name: 'atlas_database_up',
    help: '1 when the database answers.',
    registers: [registry],
    collect: async (): Promise<void> => up.set(Number(await databaseAnswers(services))),
  });
  const jobs: Gauge<'state'> = new Gauge({
    name: 'atlas_jobs',
    help: 'Unfinished jobs of the whole atlas.',
    labelNames: ['state'],
    registers: [registry],
    collect: async (): Promise<void> => {
      const groups = await services.db.prisma.run
        .groupBy({ by: 'state', where: { state: { in: UNFINISHED } }, _count: true })
        .catch(() => null);
      jobs.reset();
      for (const state of groups ? UNFINISHED : [])
        jobs.set({ state: state.toLowerCase() }, groups?.find((group) => group.state === state)?._count ?? 0);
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
      const ok = await databaseAnswers(services);
      response.status(ok ? 200 : 503).json({ status: ok ? 'ok' : 'database unreachable' });
    })
    .get(
      '/metrics',
      async (_, response) => void response.type(registry.contentType).send(await registry.metrics()),
    );
}
