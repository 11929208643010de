// What the soak breaks: the atlas's processes, and a PostgreSQL that is its own. Linux only.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from '../../src/store/embedded/cluster.js';
import type { Running } from './served-atlas.js';

/** Each fault returns once the target is back. */
export interface FaultTarget {
  readonly name: string;
  kill(): Promise<void>;
  restart(): Promise<void>;
  freeze(milliseconds: number): Promise<void>;
}

const SHUTDOWN_MS: number = 30_000;

function signalAll(pids: readonly number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended by itself.
    }
  }
}

function isAlive(pid: number): boolean {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
  } catch {
    return false;
  }
}

export class ProcessTarget implements FaultTarget {
  /** Each end that nobody asked for, and each shutdown that failed. */
  readonly deaths: string[] = [];
  private running?: Running;

  constructor(
    readonly name: string,
    private readonly launch: () => Promise<Running>,
  ) {}

  /** Undefined while it is down. */
  get url(): string | undefined {
    return this.running?.url;
  }

  async ensureRunning(): Promise<void> {
    if (this.running) return;
    const running = await this.launch();
    this.running = running;
    running.ended.then((status) => {
      if (this.running !== running) return;
      this.running = undefined;
      this.deaths.push(`${this.name} died of its own (${status}):\n${running.output()}`);
    });
  }

  async kill(): Promise<void> {
    await this.release()?.stop('SIGKILL');
    await this.ensureRunning();
  }

  async restart(): Promise<void> {
    await this.shutDown();
    await this.ensureRunning();
  }

  async freeze(milliseconds: number): Promise<void> {
    const pids = this.running ? [this.running.pid] : [];
    signalAll(pids, 'SIGSTOP');
    await sleep(milliseconds);
    signalAll(pids, 'SIGCONT');
    await this.ensureRunning();
  }

  async shutDown(): Promise<void> {
    const running = this.release();
    if (!running) return;
    const timer = setTimeout(() => running.stop('SIGKILL'), SHUTDOWN_MS);
    const status = await running.stop('SIGTERM');
    clearTimeout(timer);
    if (status !== 0) this.deaths.push(`${this.name} did not shut down (${status}):\n${running.output()}`);
  }

  private release(): Running | undefined {
    const { running } = this;
    this.running = undefined;
    return running;
  }
}

export class DatabaseTarget implements FaultTarget {
  readonly name: string = 'the database';

  constructor(private readonly cluster: Cluster) {}

  async kill(): Promise<void> {
    const pids = this.freezeAll();
    signalAll(pids, 'SIGKILL');
    // Until it has ended, it would pass for a running server.
    while (pids.some(isAlive)) await sleep(20);
    await this.cluster.ensureRunning();
  }

  async restart(): Promise<void> {
    await this.cluster.stop();
    await this.cluster.ensureRunning();
  }

  async freeze(milliseconds: number): Promise<void> {
    const pids = this.freezeAll();
    await sleep(milliseconds);
    signalAll(pids, 'SIGCONT');
  }

  /** The parent goes first, so that it starts no more children. */
  private freezeAll(): number[] {
    const parent = Number.parseInt(readFileSync(join(this.cluster.folder, 'postmaster.pid'), 'utf8'), 10);
    process.kill(parent, 'SIGSTOP');
    const listed = readFileSync(`/proc/${parent}/task/${parent}/children`, 'utf8');
    const children = (listed.match(/\d+/g) ?? []).map(Number);
    signalAll(children, 'SIGSTOP');
    return [...children, parent];
  }
}
