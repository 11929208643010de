// One start of a run on this worker.

import { setTimeout as sleep } from 'node:timers/promises';
import { areaOf } from '../lattice/lattice.js';
import type { Run } from '../store/rows.js';
import { endRun, isStillRunning, lockRun, saveProgress } from '../store/run-progress.js';
import { transact } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { reasonOf } from '../support/logger.js';
import { type Held, improvements, mergeFindings, saveFindings } from './findings.js';
import type { JobServices } from './job-services.js';
import { type ResumedWork, resumedWork } from './load-work.js';
import { specOfRun } from './run-specs.js';
import type { Findings } from './work.js';
import { workOnThread } from './work-on-thread.js';

/** Improvements closer together than this are stored as one. */
const FLUSH_MS = 200;
/** How often the time spent is stored, which is the most that an interruption loses. */
const HEARTBEAT_MS = 2000;

export type AttemptEnd =
  { readonly kind: 'done' | 'stopped' } | { readonly kind: 'refused' | 'crashed'; readonly reason: string };

export class Attempt {
  private readonly stopper: AbortController = new AbortController();
  private readonly startedAt: number = Date.now();
  private pending?: Findings;
  private held: Held = {};
  private flushedAt: number = 0;
  private flushedSeconds: number = 0;

  constructor(
    private readonly services: JobServices,
    private readonly run: Run,
  ) {}

  /** Works until the run ends, is cancelled, or `shutdown` fires, and stores all that it found. */
  async perform(shutdown: AbortSignal): Promise<AttemptEnd> {
    const resumed = await resumedWork(this.services.db.client, this.run);
    this.held = resumed.held;
    const unwatch = this.services.events.watch(this.run.id, () => this.stopIfLost());
    this.stopIfLost();
    const stop = AbortSignal.any([shutdown, this.stopper.signal]);
    let end: AttemptEnd | undefined;
    const working = this.work(resumed, stop).then((result) => {
      end = result;
    });
    try {
      while (!end) {
        await Promise.race([working, sleep(FLUSH_MS)]);
        if (!end && (this.pending || Date.now() - this.flushedAt > HEARTBEAT_MS))
          await this.tryFlush(resumed, false);
      }
      while (!(await this.tryFlush(resumed, end.kind === 'done')) && !shutdown.aborted) await sleep(1000);
      return end;
    } finally {
      unwatch();
      this.stopper.abort();
      await working;
    }
  }

  private async work({ work }: ResumedWork, stop: AbortSignal): Promise<AttemptEnd> {
    const note = (findings: Findings): void => {
      this.pending = mergeFindings(this.pending, findings);
    };
    try {
      const last = await workOnThread(work, stop, note);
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
  private async tryFlush({ work, spent, startId }: ResumedWork, done: boolean): Promise<boolean> {
    const taken = this.pending;
    this.pending = undefined;
    const findings = improvements(taken ?? { seconds: (Date.now() - this.startedAt) / 1000 }, this.held);
    const verified = await this.services.admit(work, { ...findings, seconds: spent + findings.seconds });
    // The engine's clock starts later than a heartbeat's, and time must not run backwards before the end.
    const seconds = done ? verified.seconds : Math.max(verified.seconds, this.flushedSeconds);
    const isWired = work.kind === 'SYNTHESIS' && work.parameters.objective !== undefined;
    const startsAsResult = !isWired && this.held.area !== undefined && this.flushedAt === 0;
    try {
      await transact(this.services.db, async (tx) => {
        if (!(await lockRun(tx, this.run))) return this.stopper.abort();
        const result = await saveFindings(
          tx,
          specOfRun(this.run),
          verified,
          this.run.warm ? startId : undefined,
        );
        const latticeId = result.latticeId ?? (startsAsResult ? startId : undefined);
        await saveProgress(tx, this.run.id, { ...result, latticeId, seconds });
        if (done) await endRun(tx, this.run);
      });
    } catch (error) {
      this.services.log.warn({ run: this.run.id, reason: reasonOf(error) }, 'progress not stored yet');
      if (taken) this.pending = this.pending ? mergeFindings(taken, this.pending) : taken;
      return false;
    }
    [this.flushedAt, this.flushedSeconds] = [Date.now(), seconds];
    if (findings.lattice) this.held = { area: areaOf(findings.lattice) };
    if (findings.layout) this.held = { layerCount: findings.layout.layers.length };
    return true;
  }
}
