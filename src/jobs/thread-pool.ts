// Threads for work that is too slow for the event loop and too quick for the queue.

import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { FairQueue } from '../support/fair-queue.js';
import { startPool } from '../support/start-pool.js';
import { valueOrThrow } from '../support/thread-errors.js';

const CORES: number = Math.min(8, Math.max(2, availableParallelism()));

/** How many threads each kind of party has, and how many of those one party may hold. None waits for another kind. */
const LANES = {
  reader: [CORES, Math.floor(CORES / 2)],
  contributor: [CORES + 1, CORES],
  job: [CORES, CORES],
} as const;

export interface Party {
  readonly lane: keyof typeof LANES;
  readonly name: string;
}

export interface Task {
  readonly name: string;
  readonly args: unknown[];
}

/** Runs a task now. When the signal fires, its thread is ended and its reason thrown. */
export type Thread = (task: Task, signal?: AbortSignal) => Promise<unknown>;

interface Lane {
  readonly turns: FairQueue;
  /** Not lent to another lane, since a busy server takes a second or more to start a thread. */
  readonly idle: Piscina[];
}

export class ThreadPool {
  private readonly lanes: Map<string, Lane> = new Map(
    Object.entries(LANES).map(([lane, [threads, share]]) => [
      lane,
      { turns: new FairQueue(threads, share), idle: [] },
    ]),
  );
  /** Each has one thread and never a queue, which piscina can leave without a thread after an abort. */
  private readonly all: Piscina[] = [];

  constructor(private readonly entryFile: string) {}

  /** Waits for the party's turn. */
  withThread<Result>({ lane, name }: Party, use: (thread: Thread) => Promise<Result>): Promise<Result> {
    const { turns, idle } = this.lanes.get(lane) as Lane;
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
    const piscina = startPool(this.entryFile, {
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: 30_000,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.all.push(piscina);
    return piscina;
  }
}
