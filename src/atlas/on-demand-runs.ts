import { problemOf } from '../problems/registry.js';
import { saveReport } from '../problems/steps.js';
import type { Run } from '../store/rows.js';
import { type RunSpec, readRunsOf, saveFinishedRuns } from '../store/runs.js';
import { transact } from '../store/transaction.js';
import { mapLimited } from '../support/map-limited.js';
import type { Services } from './services.js';

async function runNow({ db, onThread }: Services, spec: RunSpec): Promise<Run> {
  const loaded = await problemOf(spec).load(db.client, spec);
  const checked = await onThread('perform', spec.kind, loaded.task);
  return transact(db, async (tx) => {
    const result = await saveReport(tx, spec, loaded, checked);
    await saveFinishedRuns(tx, [{ spec, result }]);
    const [run] = await readRunsOf(tx, [spec]);
    // The same run may be waiting in the queue, and its row is then the worker's to finish.
    return run?.state === 'DONE' ? run : ({ ...run, ...result } as Run);
  });
}

/** Short runs that skip the queue: each is remembered, or else made now on a worker thread. */
export async function runOnDemand(services: Services, specs: readonly RunSpec[]): Promise<(Run | Error)[]> {
  const stored = await readRunsOf(services.db.client, specs);
  return mapLimited([...stored.entries()], async ([at, run]) =>
    run?.state === 'DONE' ? run : runNow(services, specs[at]).catch((error: Error) => error),
  );
}
