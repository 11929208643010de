// Threads for work that is too slow for the event loop and too quick for the queue.

import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { FairQueue } from '../support/fair-queue.js';
import { packagePath } from '../support/package-path.js';
import { makeThreadsSafeToEnd } from '../support/start-thread.js';
import { valueOrThrow } from '../support/thread-errors.js';

const CORES: number = Math.min(8, Math.max(2, availableParallelism()));

/** How many threads each kind of party has, and how many of those one party may hold. None waits for another kind. */
const ROLES = {
  reader: [CORES, Math.floor(CORES / 2)],
  contributor: [CORES + 1, CORES],
  job: [CORES, CORES],
} as const;

export interface Party {
  readonly role: keyof typeof ROLES;
  readonly name: string;
}

export interface Task {
  readonly name: string;
  readonly args: unknown[];
}

/** Runs a task now. When the signal fires, its thread is ended and its reason thrown. */
export type Thread = (task: Task, signal?: AbortSignal) => Promise<unknown>;

interface RoleThreads {
  readonly turns: FairQueue;
  /** Not lent to another role, since a busy server takes a second or more to start a thread. */
  readonly idle: Piscina[];
}

export class ThreadPool {
  private readonly roles: Map<string, RoleThreads> = new Map(
    Object.entries(ROLES).map(([role, [threads, share]]) => [
      role,
      { turns: new FairQueue(threads, share), idle: [] },
    ]),
  );
  /** Each has one thread and never a queue, which piscina can leave without a thread after an abort. */
  private readonly all: Piscina[] = [];

  constructor(private readonly entryFile: string) {}

  /** Waits for the party's turn. */
  withThread<Result>({ role, name }: Party, use: (thread: Thread) => Promise<Result>): Promise<Result> {
    const { turns, idle } = this.roles.get(role) as RoleThreads;
    return turns.run(name, () => use((task, signal) => this.perform(idle, task, signal)));
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((piscina) => piscina.destroy()));
  }

  private async perform(idle: Piscina[], task: Task, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    const piscina = idle.pop() ?? this.create();
    try {
      return valueOrThrow(await piscina.run(task, { signal }));
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      idle.push(piscina);
    }
  }

  private create(): Piscina {
    makeThreadsSafeToEnd();
    const piscina = new Piscina({
      filename: pathToFileURL(packagePath(this.entryFile)).href,
      // Some tasks wait on timers or on threads of their own, which a blocked loop would starve.
      atomics: 'disabled',
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: 30_000,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.all.push(piscina);
    return piscina;
  }
}
