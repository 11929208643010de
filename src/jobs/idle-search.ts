// A worker without jobs improves the least-searched records, on one thread, and stops the moment that a job comes.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SearchTarget } from '../store/search-effort.js';
import { readLeastSearched } from '../store/search-effort.js';
import { readStandings } from '../store/standing.js';
import { transact } from '../store/transaction.js';
import { idleSearchSeconds } from '../support/host-settings.js';
import { reasonOf } from '../support/logger.js';
import { improvements, saveFindings } from './findings.js';
import type { JobServices } from './job-services.js';
import { freshWork } from './load-work.js';
import { synthesisSpec } from './run-specs.js';
import { workOnThread } from './work-on-thread.js';

const REST_MS = 1000;
const CANDIDATES = 200;

async function searchOnce({ db, admit }: JobServices, seconds: number, stop: AbortSignal): Promise<boolean> {
  const targets = await readLeastSearched(db.client);
  let open: SearchTarget | undefined;
  for (let first = 0; first < targets.length && !open; first += CANDIDATES) {
    const some = targets.slice(first, first + CANDIDATES);
    const standings = await readStandings(
      db.client,
      some.map(({ classId }) => classId),
    );
    open = some.find(({ maxDelay }, at) => !standings[at].isOptimal(maxDelay ?? undefined));
  }
  if (!open) return false;
  const spec = synthesisSpec(open, undefined, {
    seconds,
    maxDelay: open.maxDelay,
    threads: 1,
    seed: randomInt(2 ** 32),
  });
  const { work, from } = await freshWork(db.client, spec);
  const findings = stop.aborted ? undefined : await workOnThread(work, stop, () => {});
  if (!findings) return false;
  const verified = await admit(work, improvements(findings, { area: from?.area }));
  await transact(db, (tx) => saveFindings(tx, spec, verified, from?.id));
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
