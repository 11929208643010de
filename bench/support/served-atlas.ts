// The built command in processes of its own, on a data folder that is thrown away.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/support/package-path.js';

const TOKEN: string = 'the-admin-token-of-a-benchmark';
const READY: RegExp = /is at (http:\S+)\/[\s\S]*admin token is|Taking jobs/;

export interface Running {
  readonly pid: number;
  stop(): Promise<void>;
}

export class ServedAtlas {
  readonly dataDir: string = mkdtempSync(join(tmpdir(), 'atlas-bench-'));
  url: string = '';
  private readonly running: Running[] = [];

  private spawn(args: readonly string[]): ChildProcess {
    return spawn(
      process.execPath,
      [packagePath('dist/src/cli/main.js'), ...args, '--data-dir', this.dataDir],
      {
        // One address sends all the load.
        env: { PATH: process.env.PATH, ATLAS_ADMIN_TOKEN: TOKEN, ATLAS_MAX_REQUESTS_PER_MINUTE: '100000000' },
      },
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
    const closed = once(child, 'close');
    const stop = async (): Promise<void> => {
      child.kill('SIGINT');
      await closed;
    };
    const running = { pid: child.pid as number, stop };
    this.running.unshift(running);
    await new Promise<void>((resolve, reject) => {
      let output: string | null = '';
      const read = (text: Buffer): void => {
        if (output === null) return;
        output += text;
        const ready = READY.exec(output);
        if (!ready) return;
        this.url = ready[1] ?? this.url;
        output = null;
        resolve();
      };
      child.stdout?.on('data', read);
      child.stderr?.on('data', read);
      closed.then(() => reject(new Error(output ?? '')));
    });
    return running;
  }

  serve(workers: number): Promise<Running> {
    return this.launch('serve', '--port', '0', '--workers', String(workers));
  }

  /** The only field of the answer, asked as the admin. */
  async get<Result>(query: string, variables: object = {}): Promise<Result> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${TOKEN}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0] as Result;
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
export function peakMegabytes({ pid }: Running): number {
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
}
