// The search threads of one run. The calling thread only verifies their lattices and passes on the news.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Lattice } from '../../lattice/lattice.js';
import { areaOf } from '../../lattice/lattice.js';
import { startThread } from '../../support/start-thread.js';
import { withPrimes } from '../../wide/primes.js';
import type { ProverEvent } from '../proof/prover.js';
import { applyProverEvent } from '../proof/start-prover.js';
import type { SynthesisRun } from '../synthesis-run.js';
import type { SearchNews, SearchTask } from './search-thread.js';

const FOLLOW_MILLISECONDS: number = 5;

export class SearchTeam {
  /** The run's seconds at its last record. */
  improvedAt: number = 0;
  private readonly workers: Set<Worker> = new Set();
  private readonly moves: BigInt64Array = new BigInt64Array(new SharedArrayBuffer(8));
  private readonly resting: Int32Array = new Int32Array(new SharedArrayBuffer(4));
  /** Lattices may come faster than they can be verified, and then only the smallest needs it. */
  private readonly unchecked: Lattice[] = [];
  private hired: number = 0;
  private toldBest: Lattice | null;
  private toldRefuted: number;
  private failure: unknown;

  /** The run must have a lattice. */
  constructor(private readonly run: SynthesisRun) {
    this.toldBest = run.best;
    this.toldRefuted = run.refuted.length;
  }

  /** Every thread has used up its moves or has no shape left to try. */
  get idle(): boolean {
    return this.workers.size === 0;
  }

  get moveCount(): number {
    return Number(Atomics.load(this.moves, 0));
  }

  hire(count: number): void {
    const { fn, best, refuted, parameters } = this.run;
    const { maxDelay, shape, seed, moves = Number.POSITIVE_INFINITY } = parameters;
    for (let added = 0; added < count; added++) {
      const task: SearchTask = {
        fn: withPrimes(fn),
        start: best as Lattice,
        isPatient: this.hired % 2 === 1,
        seed: seed + 0x3c6ef35f * this.hired++,
        maxDelay,
        shape,
        refuted,
        mostMoves: moves / count,
        moves: this.moves,
        resting: this.resting,
      };
      const worker = startThread('dist/src/synthesis/search/search-thread.js', {
        workerData: task,
      });
      worker.on('message', (event: ProverEvent) => this.hear(event));
      worker.on('error', (error) => this.fail(error));
      worker.on('exit', () => this.workers.delete(worker));
      this.workers.add(worker);
    }
  }

  rest(resting: boolean): void {
    Atomics.store(this.resting, 0, Number(resting));
    Atomics.notify(this.resting, 0);
  }

  /** Waits until the condition holds, the run is finished or time is up. Returns whether there is more to do. */
  async until(condition: () => boolean): Promise<boolean> {
    for (;;) {
      if (this.failure) throw this.failure;
      for (const lattice of this.unchecked.splice(0).sort((a, b) => areaOf(a) - areaOf(b)))
        if (!this.run.over) this.run.offer(lattice);
      if (this.run.finished || this.run.over) return false;
      this.passOnNews();
      if (condition()) return true;
      await sleep(FOLLOW_MILLISECONDS);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
    this.run.statistics.moves = this.moveCount;
    if (this.failure) throw this.failure;
  }

  private hear(event: ProverEvent): void {
    try {
      if (event.kind === 'lattice') this.unchecked.push(event.lattice);
      else if (!this.run.over) applyProverEvent(this.run, event);
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.failure ??= error;
  }

  private passOnNews(): void {
    const { best, refuted } = this.run;
    const news: SearchNews[] = refuted.slice(this.toldRefuted).map((refutation) => ({ refutation }));
    if (best && best !== this.toldBest) {
      news.push({ lattice: best });
      this.improvedAt = this.run.seconds;
    }
    [this.toldBest, this.toldRefuted] = [best, refuted.length];
    for (const worker of this.workers) for (const item of news) worker.postMessage(item);
  }
}
