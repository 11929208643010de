// Atlases without seeds, in the test's own process, on databases of one embedded PostgreSQL.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphql } from 'graphql';
import pg from 'pg';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createContext } from '../../resolvers/context.js';
import { buildAtlasSchema } from '../../resolvers/schema.js';
import { exportDump } from '../../src/atlas/dump/export-dump.js';
import { restoreDump } from '../../src/atlas/dump/restore-dump.js';
import { openServices } from '../../src/atlas/services.js';
import { startWorkers } from '../../src/jobs/workers.js';
import { publicError } from '../../src/server/public-error.js';
import { useEmbeddedPostgres } from '../../src/store/embedded/embedded-postgres.js';
import { createLogger } from '../../src/support/logger.js';
import { scratchFolder } from './atlas.js';

export const schema = buildAtlasSchema();
const log = createLogger('error');

export const linesOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const as = (contributor) => ({ contributor, admin: contributor === 'admin', tokenId: null });

export class EmptyAtlas {
  constructor(services) {
    this.services = services;
  }

  async answer(source, variableValues, viewer = as('admin')) {
    const { data, errors } = await graphql({
      schema,
      source,
      variableValues,
      contextValue: createContext(this.services, viewer),
    });
    return { data, errors: errors?.map((error) => publicError(error.toJSON(), error, log)) };
  }

  /** The only field of the answer. Its first error is thrown, with the code. */
  async get(...args) {
    const { data, errors } = await this.answer(...args);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return JSON.parse(JSON.stringify(Object.values(data)[0]));
  }

  /** Queues a job by a mutation, and waits for its end. */
  async job(mutation, fields) {
    this.working ??= startWorkers(this.services, 2);
    const { id } = await this.get(`mutation { ${mutation} { id } }`);
    return this.get(`{ job(id: "${id}", waitSeconds: 100) { ${fields} } }`);
  }

  hide(kind, id, hidden = true) {
    return this.get(
      `mutation { setHidden(kind: ${kind}, id: ${id}, hidden: ${hidden}, reason: "Disputed") { hidden } }`,
    );
  }

  restore(content, options) {
    const path = join(scratchFolder(), 'theirs.jsonl');
    writeFileSync(path, content);
    return restoreDump(this.services, path, { proofSeconds: 60, ...options });
  }

  async exported(options = {}) {
    let text = '';
    const write = async (lines) => {
      for await (const line of lines) text += line;
    };
    await exportDump(this.services.db, write, options);
    return text;
  }
}

/** Gives a function that opens a new atlas until the test ends. `prepare` gets a pool on its bare database. */
export function useEmptyAtlases() {
  let [postgres, count] = [undefined, 0];
  beforeAll(async () => {
    postgres = await useEmbeddedPostgres(scratchFolder(), log);
  });
  afterAll(() => postgres.release());
  const withPool = async (connectionString, use) => {
    const pool = new pg.Pool({ connectionString }).on('error', () => {}).on('connect', () => {});
    await use(pool).finally(() => pool.end());
  };
  return async (prepare) => {
    const name = `empty${count++}`;
    const databaseUrl = postgres.url.replace(/postgres$/, name);
    await withPool(postgres.url, (pool) => pool.query(`CREATE DATABASE ${name}`));
    if (prepare) await withPool(databaseUrl, prepare);
    const atlas = new EmptyAtlas(await openServices({ databaseUrl, dataDir: '' }, log));
    onTestFinished(async () => {
      await (await atlas.working)?.();
      await atlas.services.close();
    });
    return atlas;
  };
}
