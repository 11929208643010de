// A worker without jobs improves the least-searched records, on one thread, and stops the moment that a job comes.

import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { latticeLimits } from '../lattice/limits.js';
import { problemOf } from '../problems/registry.js';
import { saveReport } from '../problems/steps.js';
import { synthesisSpec } from '../problems/synthesis.js';
import { readLeastSearched, type SearchTarget } from '../store/search-effort.js';
import { readStandings } from '../store/standing.js';
import { transact } from '../store/transaction.js';
import { idleSearchSeconds } from '../support/host-settings.js';
import { reasonOf } from '../support/logger.js';
import { pluck } from '../support/pluck.js';
import type { JobServices } from './job-services.js';
import { solveOnThread } from './solve-on-thread.js';

const REST_MS = 1000;
const CANDIDATES = 200;

async function searchOnce({ db, admit }: JobServices, seconds: number, stop: AbortSignal): Promise<boolean> {
  const targets = await readLeastSearched(db.client);
  let open: SearchTarget | undefined;
  for (let first = 0; first < targets.length && !open; first += CANDIDATES) {
    const some = targets.slice(first, first + CANDIDATES);
    const standings = await readStandings(db.client, pluck(some, 'classId'));
    open = some.find((target, at) => !standings[at].isOptimal(latticeLimits(target)));
  }
  if (!open) return false;
  const spec = synthesisSpec(open, undefined, {
    ...latticeLimits(open),
    seconds,
    threads: 1,
    seed: randomInt(2 ** 32),
  });
  const [loaded, found] = [await problemOf(spec).load(db.client, spec), {}];
  const last = await solveOnThread(problemOf(spec), loaded.task, stop, (more) => Object.assign(found, more));
  if (!last) return false;
  const checked = await admit(spec.kind, loaded.task, { ...found, ...last });
  await transact(db, (tx) => saveReport(tx, spec, loaded, checked));
  return true;
}

export class IdleSearch {
  /** Resolves after `shutdown`, once what was found is stored. */
  readonly ended: Promise<void>;
  private turn: AbortController = new AbortController();

  constructor(services: JobServices, isIdle: () => boolean, shutdown: AbortSignal) {
    this.ended = this.run(services, isIdle, shutdown);
  }

  makeWay(): void {
    this.turn.abort();
  }

  private async run(services: JobServices, isIdle: () => boolean, shutdown: AbortSignal): Promise<void> {
    shutdown.addEventListener('abort', () => this.makeWay());
    while (idleSearchSeconds() > 0 && !shutdown.aborted) {
      this.turn = new AbortController();
      const searched =
        isIdle() &&
        (await searchOnce(services, idleSearchSeconds(), this.turn.signal).catch((error) =>
          services.log.warn({ reason: reasonOf(error) }, 'idle search failed'),
        ));
      if (!searched) await sleep(REST_MS);
    }
  }
}
