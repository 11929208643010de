// One start of a run on this worker.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Loaded, RunReport } from '../problems/problem.js';
import { problemOf } from '../problems/registry.js';
import { admitReport, saveReport, specOfRun } from '../problems/steps.js';
import type { Run } from '../store/rows.js';
import { endRun, isStillRunning, lockRun, saveProgress } from '../store/run-progress.js';
import { transact } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { reasonOf } from '../support/logger.js';
import type { JobServices } from './job-services.js';
import { solveOnThread } from './solve-on-thread.js';

/** Improvements closer together than this are stored as one. */
const FLUSH_MS = 200;
/** How often the time spent is stored, which is the most that an interruption loses. */
const HEARTBEAT_MS = 2000;

export type AttemptEnd =
  { readonly kind: 'done' | 'stopped' } | { readonly kind: 'refused' | 'crashed'; readonly reason: string };

export class Attempt {
  private readonly stopper: AbortController = new AbortController();
  private readonly startedAt: number = Date.now();
  private pending?: RunReport;
  private flushedAt: number = 0;
  private flushedSeconds: number = 0;

  constructor(
    private readonly services: JobServices,
    private readonly run: Run,
  ) {}

  /** Works until the run ends, is cancelled, or `shutdown` fires, and stores all that it found. */
  async perform(shutdown: AbortSignal): Promise<AttemptEnd> {
    const loaded = await problemOf(this.run).load(this.services.db.client, specOfRun(this.run), this.run);
    const unwatch = this.services.events.watch(this.run.id, () => this.stopIfLost());
    this.stopIfLost();
    const stop = AbortSignal.any([shutdown, this.stopper.signal]);
    let end: AttemptEnd | undefined;
    const working = this.work(loaded, stop).then((result) => {
      end = result;
    });
    try {
      while (!end) {
        await Promise.race([working, sleep(FLUSH_MS)]);
        if (!end && (this.pending || Date.now() - this.flushedAt > HEARTBEAT_MS))
          await this.tryFlush(loaded, false);
      }
      while (!(await this.tryFlush(loaded, end.kind === 'done')) && !shutdown.aborted) await sleep(1000);
      return end;
    } finally {
      unwatch();
      this.stopper.abort();
      await working;
    }
  }

  private async work({ task }: Loaded<unknown>, stop: AbortSignal): Promise<AttemptEnd> {
    const note = (found: RunReport): void => {
      this.pending = { ...this.pending, ...found };
    };
    try {
      const last = await solveOnThread(problemOf(this.run), task, stop, note);
      if (last) note(stop.aborted ? { ...last, outcome: undefined, timedOut: undefined } : last);
      return { kind: stop.aborted ? 'stopped' : 'done' };
    } catch (error) {
      return error instanceof AtlasError
        ? { kind: 'refused', reason: error.message }
        : { kind: 'crashed', reason: reasonOf(error) };
    }
  }

  private stopIfLost(): void {
    isStillRunning(this.services.db.client, this.run).then(
      (running) => running || this.stopper.abort(),
      // The listener fires again when the database is back.
      () => {},
    );
  }

  /** False when the store could not be written. The findings then wait for the next try. */
  private async tryFlush({ task, spent = 0, start }: Loaded<unknown>, done: boolean): Promise<boolean> {
    const taken = this.pending;
    this.pending = undefined;
    const found = taken ?? { seconds: (Date.now() - this.startedAt) / 1000 };
    // A heartbeat has nothing to verify.
    const timed = { ...found, seconds: spent + found.seconds };
    const verified = taken
      ? await this.services.admit(this.run.kind, task, timed)
      : admitReport(this.run.kind, task, timed);
    // The engine's clock starts later than a heartbeat's, and time must not run backwards before the end.
    const seconds = done ? verified.seconds : Math.max(verified.seconds, this.flushedSeconds);
    const loaded = { task, start: this.flushedAt === 0 ? start : undefined };
    try {
      await transact(this.services.db, async (tx) => {
        if (!(await lockRun(tx, this.run))) return this.stopper.abort();
        await saveProgress(tx, this.run.id, {
          ...(await saveReport(tx, specOfRun(this.run), loaded, verified)),
          seconds,
        });
        if (done) await endRun(tx, this.run);
      });
    } catch (error) {
      this.services.log.warn({ run: this.run.id, reason: reasonOf(error) }, 'progress not stored yet');
      if (taken) this.pending = Object.assign(taken, this.pending);
      return false;
    }
    [this.flushedAt, this.flushedSeconds] = [Date.now(), seconds];

    return true;
  }
}
