// Atlases without seeds, in the test's own process, on databases of one embedded PostgreSQL.
import { createHash, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphql } from 'graphql';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { createContext } from '../../resolvers/context.js';
import { buildAtlasSchema } from '../../resolvers/schema.js';
import { exportDump } from '../../src/atlas/dump/export-dump.js';
import { restoreDump } from '../../src/atlas/dump/restore-dump.js';
import { openServices } from '../../src/atlas/services.js';
import { startWorkers } from '../../src/jobs/workers.js';
import { publicError } from '../../src/server/public-error.js';
import { Cluster } from '../../src/store/embedded/cluster.js';
import { migrate } from '../../src/store/migrate.js';
import { createLogger } from '../../src/support/logger.js';
import { madeOnce, scratchFolder, unsyncedCluster, withClient } from './atlas.js';
import { SHARED_CLUSTER } from './scratch.js';

export const schema = buildAtlasSchema();
const log = createLogger('error');

export const linesOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The field by which a dump's line names an earlier line, and that line's type. */
const LINKS = {
  function: 'function',
  fn: 'function',
  lattice: 'lattice',
  derivedFrom: 'lattice',
  layout: 'layout',
  hyperterm: 'hyperterm',
  contribution: 'lattice',
};

/** What a dump says, whatever its order and ids: each link is replaced by the line that it names. */
export function contentOf(dump) {
  const named = new Map();
  const linked = (field, value) => {
    if (typeof value === 'number' && LINKS[field]) return named.get(`${LINKS[field]} ${value}`);
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  };
  const lines = linesOf(dump)
    .slice(1)
    .map(({ id, ...line }) => {
      const text = JSON.stringify({ ...line, labels: line.labels?.toSorted() }, linked);
      named.set(`${line.type} ${id}`, line.label ?? createHash('sha1').update(text).digest('hex'));
      return text;
    });
  return lines.sort().map((line) => JSON.parse(line));
}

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

async function withPool(connectionString, use) {
  const pool = new pg.Pool({ connectionString }).on('error', () => {}).on('connect', () => {});
  await use(pool).finally(() => pool.end());
}

/** The run's PostgreSQL. Its database `migrated` is the pattern of an empty atlas. */
async function sharedCluster() {
  const folder = await madeOnce(SHARED_CLUSTER, async (dataDir) => {
    const url = (await unsyncedCluster(dataDir)).url();
    await withClient(url, (client) => client.query('CREATE DATABASE migrated'));
    await withPool(url.replace(/postgres$/, 'migrated'), migrate);
  });
  return new Cluster(folder);
}

/** Those of this process's first atlas. A thread takes a second to start, and holds nothing of an atlas. */
let threads;

/** A new atlas, until the test ends. `prepare` gets a pool on its bare database. */
export async function emptyAtlas(prepare) {
  const [url, name] = [(await sharedCluster()).url(), `atlas_${randomBytes(8).toString('hex')}`];
  const databaseUrl = url.replace(/postgres$/, name);
  await withClient(url, (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${prepare ? 'template1' : 'migrated'}`),
  );
  if (prepare) await withPool(databaseUrl, prepare);
  const services = await openServices({ databaseUrl, dataDir: '' }, log);
  threads ??= { threads: services.threads, onThread: services.onThread, admit: services.admit };
  const atlas = new EmptyAtlas({ ...services, ...threads });
  onTestFinished(async () => {
    await (await atlas.working)?.();
    await services.events.close();
    await services.db.close();
  });
  return atlas;
}
