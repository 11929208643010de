// Real atlases for tests: the built command in its own process, on a copy of a seeded embedded PostgreSQL.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import pg from 'pg';
import { afterAll, beforeAll, inject } from 'vitest';
import { WebSocket } from 'ws';
import { Cluster } from '../../src/store/embedded/cluster.js';
import { packagePath } from '../../src/support/package-path.js';
import { SHARED_SERVER } from './scratch.js';

export const ADMIN = 'the-admin-token-of-the-tests';
const MAIN = packagePath('dist/src/cli/main.js');
const environment = (env) => ({
  PATH: process.env.PATH,
  ATLAS_ADMIN_TOKEN: ADMIN,
  ATLAS_FIRST_SEARCH_SECONDS: '0',
  ATLAS_SEED_CIRCUITS: 'on-demand',
  ...env,
});

export const command = (args, env = {}) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      [MAIN, ...args],
      { env: environment(env), maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

export const scratchFolder = () => mkdtempSync(join(inject('scratch'), 'folder-'));

/** A folder that is made once in a run, by the first file that asks for it. The others wait. */
export async function madeOnce(name, make) {
  const [folder, claim, ending] = ['', '-claimed', '-ending'].map((end) =>
    join(inject('scratch'), name + end),
  );
  if (mkdirSync(claim, { recursive: true })) {
    writeFileSync(join(claim, 'failure'), await make(folder).then(() => '', String));
    renameSync(join(claim, 'failure'), ending);
  }
  await until(() => existsSync(ending), 600);
  const failure = readFileSync(ending, 'utf8');
  if (failure) throw new Error(failure);
  return folder;
}

/** No test cuts the power, and waiting for the disk slows every start, stop and recovery. */
export async function unsyncedCluster(dataDir) {
  const cluster = new Cluster(dataDir);
  await cluster.ensureRunning();
  await withClient(cluster.url(), async (client) => {
    await client.query('ALTER SYSTEM SET fsync = off');
    await client.query('SELECT pg_reload_conf()');
  });
  return cluster;
}

export async function withClient(url, use) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  return use(client).finally(() => client.end());
}

const seededTemplate = () =>
  madeOnce('template', async (folder) => {
    await unsyncedCluster(folder);
    const { status, stderr } = await command(['token', 'list', '--data-dir', folder]);
    if (status !== 0) throw new Error(stderr);
  });

/** A data folder as a first start leaves it. */
export async function seededFolder(folder = scratchFolder()) {
  const template = await seededTemplate();
  execFileSync('cp', ['-a', join(template, 'postgres'), folder]);
  // Or every copy would ask for the template's port.
  rmSync(join(folder, 'postgres', 'postmaster.opts'));
  return folder;
}

export async function until(check, seconds = 30) {
  const end = Date.now() + 1000 * seconds;
  for (let pause = 20; ; await sleep(pause)) {
    pause = Math.min(1.5 * pause, 300);
    const result = await Promise.resolve()
      .then(check)
      .catch((error) => (Date.now() < end ? null : Promise.reject(error)));
    if (result) return result;
    if (Date.now() > end) throw new Error(`Still false after ${seconds} s: ${check}`);
  }
}

/** Starts a command that keeps running, and resolves once it has printed that it is ready. */
export async function launch(args, env = {}, main = MAIN) {
  const child = spawn(process.execPath, [main, ...args], { env: environment(env), cwd: tmpdir() });
  const running = { child, output: '', closed: once(child, 'exit') };
  running.stop = async (signal = 'SIGINT') => {
    child.kill(signal);
    return (await running.closed)[0];
  };
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        running.output += text;
        if (/admin token is|Taking jobs/.test(running.output)) resolve();
      });
    running.closed.then(() => reject(new Error(running.output)));
  });
  // Or a crash would show only as refused connections.
  running.closed.then(([code, signal]) => {
    if (!child.killed && code !== 0)
      console.error(`${args[0]} ended with ${signal ?? code}:\n${running.output}`);
  });
  return running;
}

export class Atlas {
  constructor(dataDir, { args = [], env = {}, main } = {}) {
    Object.assign(this, { dataDir, args, env, main });
  }

  async start() {
    this.process = await launch(
      ['serve', '--port', '0', '--data-dir', this.dataDir, ...this.args],
      this.env,
      this.main,
    );
    this.url = /is at (http:[^/]*\/\/[^/]+)\//.exec(this.process.output)[1];
    return this;
  }

  stop(signal) {
    return this.process.stop(signal);
  }

  post(body, token, headers = {}) {
    return fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: JSON.stringify(body),
    });
  }

  /** The answer's data. Its first error is thrown, with the code. */
  async ask(query, variables = {}, token = ADMIN, operationName = undefined) {
    const { data, errors } = await (await this.post({ query, variables, operationName }, token)).json();
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data;
  }

  /** The only field of the answer. */
  async get(...args) {
    return Object.values(await this.ask(...args))[0];
  }

  /** The error of a request that must fail. */
  refusal(...args) {
    return this.ask(...args).then(
      (data) => Promise.reject(new Error(`Accepted: ${JSON.stringify(data)}`)),
      (error) => error,
    );
  }

  async tokenFor(name) {
    return (
      await this.get('mutation ($name: String!) { issueToken(contributor: $name) { secret } }', { name })
    ).secret;
  }

  async synthesize(input, token) {
    return (
      await this.get(
        'mutation ($input: SynthesizeInput!) { synthesize(input: $input) { id } }',
        { input },
        token,
      )
    ).id;
  }

  job(id, fields, waitSeconds = 60) {
    return this.get(`query ($id: ID!) { job(id: $id, waitSeconds: ${waitSeconds}) { ${fields} } }`, { id });
  }

  submit(input, token) {
    const accepted = '... on LatticeAccepted { isRecord alreadyKnown lattice { id area } }';
    const query = `mutation ($input: SubmitLatticeInput!) { submitLattice(input: $input) { ${accepted} ... on LatticeRejected { message } } }`;
    return this.get(query, { input: { algorithm: 'by-hand', ...input } }, token);
  }

  socket(token) {
    const url = `${this.url.replace('http', 'ws')}/graphql`;
    return createClient({
      url,
      webSocketImpl: WebSocket,
      retryAttempts: 0,
      connectionParams: token && { authorization: `Bearer ${token}` },
    });
  }

  get databaseUrl() {
    return new Cluster(this.dataDir).url();
  }

  get postgresPid() {
    return Number.parseInt(readFileSync(join(this.dataDir, 'postgres', 'postmaster.pid'), 'utf8'), 10);
  }

  async sql(text, values) {
    return (await withClient(this.databaseUrl, (client) => client.query(text, values))).rows;
  }
}

/** The run's own server, for files that need no setting, leave its process alone, and look only at what they add. */
export function useSharedAtlas() {
  const atlas = new Atlas();
  beforeAll(async () => {
    atlas.dataDir = await madeOnce(SHARED_SERVER, async (folder) => {
      mkdirSync(folder);
      const server = await new Atlas(await seededFolder(folder), {
        env: { ATLAS_LOG_LEVEL: 'silent' },
      }).start();
      writeFileSync(join(folder, 'pid'), String(server.process.child.pid));
      writeFileSync(join(folder, 'url'), server.url);
    });
    atlas.url = readFileSync(join(atlas.dataDir, 'url'), 'utf8');
  });
  return atlas;
}

/** One atlas for all the tests of a file. */
export function useAtlas(options) {
  const atlas = new Atlas(undefined, options);
  beforeAll(async () => {
    atlas.dataDir = await seededFolder();
    await atlas.start();
  });
  afterAll(() => atlas.stop());
  return atlas;
}

/** A truth table too irregular for any engine to finish. */
export function hardFunction(seed, inputs = 8) {
  let state = seed + 1;
  const digit = () => {
    state = (state * 48271) % 2147483647;
    return ((state >> 8) & 15).toString(16);
  };
  return { truthTable: `0x${Array.from({ length: 2 ** inputs / 4 }, digit).join('')}` };
}
