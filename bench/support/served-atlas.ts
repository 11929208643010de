// The built command in processes of its own, on a data folder that is thrown away.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/support/package-path.js';

const TOKEN: string = 'the-admin-token-of-a-benchmark';
const READY: RegExp = /is at (http:\S+)\/[\s\S]*admin token is|Taking jobs/;

const KEPT_OUTPUT: number = 3000;

export interface Running {
  readonly pid: number;
  /** Empty for a worker. */
  readonly url: string;
  /** Resolves with the exit status or the signal, once the process has ended. */
  readonly ended: Promise<number | string>;
  /** The end of what it has printed. */
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<number | string>;
}

/** The only field of an answer. Its first error is thrown, with the code. */
export async function ask<Result>(
  url: string,
  token: string | null,
  query: string,
  variables: object = {},
  signal?: AbortSignal,
): Promise<Result> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
    signal,
  });
  const { data, errors } = await response.json();
  if (errors) throw Object.assign(new Error(errors[0].message), { code: errors[0].extensions?.code });
  return Object.values(data)[0] as Result;
}

export class ServedAtlas {
  readonly dataDir: string = mkdtempSync(join(tmpdir(), 'atlas-bench-'));
  /** For the processes started from now on. By default one address may send all the load. */
  env: NodeJS.ProcessEnv = { ATLAS_MAX_REQUESTS_PER_MINUTE: '100000000', ATLAS_SEED_CIRCUITS: 'on-demand' };
  /** Of the server started last. */
  url: string = '';
  private readonly running: Running[] = [];

  private spawn(args: readonly string[]): ChildProcess {
    return spawn(
      process.execPath,
      [packagePath('dist/src/cli/main.js'), ...args, '--data-dir', this.dataDir],
      { env: { PATH: process.env.PATH, ATLAS_ADMIN_TOKEN: TOKEN, ...this.env } },
    );
  }

  /** Runs a command to its end. */
  async command(...args: string[]): Promise<void> {
    const child = this.spawn(args);
    child.stdout?.resume();
    child.stderr?.resume();
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}.`);
  }

  /** Starts `serve` or `worker`, and returns once it is ready. */
  async launch(...args: string[]): Promise<Running> {
    const child = this.spawn(args);
    const ended = once(child, 'close').then(([status, signal]) => status ?? signal);
    let output = '';
    const url = await new Promise<string>((resolve, reject) => {
      const read = (text: Buffer): void => {
        output = output.slice(-KEPT_OUTPUT) + text;
        const ready = READY.exec(output);
        if (ready) resolve(ready[1] ?? '');
      };
      child.stdout?.on('data', read);
      child.stderr?.on('data', read);
      ended.then(() => reject(new Error(output)));
    });
    const stop = (signal: NodeJS.Signals = 'SIGINT'): Promise<number | string> => {
      child.kill(signal);
      return ended;
    };
    const running = { pid: child.pid as number, url, ended, output: (): string => output, stop };
    this.running.unshift(running);
    this.url = url || this.url;
    return running;
  }

  serve(workers: number): Promise<Running> {
    return this.launch('serve', '--port', '0', '--workers', String(workers));
  }

  /** The only field of the answer, asked as the admin. */
  get<Result>(query: string, variables: object = {}): Promise<Result> {
    return ask(this.url, TOKEN, query, variables);
  }

  /** A new atlas goes on seeding behind its first answers, which would be measured too. */
  async seeded(): Promise<void> {
    while ((await this.get<{ seeding: unknown }>('{ host { seeding { loaded } } }')).seeding)
      await sleep(500);
  }

  async tokenFor(name: string): Promise<string> {
    const query = 'mutation ($name: String!) { issueToken(contributor: $name) { secret } }';
    return (await this.get<{ secret: string }>(query, { name })).secret;
  }

  static async during<Result>(work: (atlas: ServedAtlas) => Promise<Result>): Promise<Result> {
    const atlas = new ServedAtlas();
    // Under root, PostgreSQL runs as another user, who must be able to enter.
    chmodSync(atlas.dataDir, 0o755);
    try {
      return await work(atlas);
    } finally {
      for (const running of atlas.running) await running.stop();
      rmSync(atlas.dataDir, { recursive: true, force: true });
    }
  }
}

/** Linux only. */
function statusMegabytes({ pid }: Running, field: string): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Math.round(Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024);
}

export const peakMegabytes = (running: Running): number => statusMegabytes(running, 'VmHWM');

export const residentMegabytes = (running: Running): number => statusMegabytes(running, 'VmRSS');
