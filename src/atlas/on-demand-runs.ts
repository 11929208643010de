import { saveFindings } from '../jobs/findings.js';
import { coldWork } from '../jobs/load-work.js';
import type { Work } from '../jobs/work.js';
import { readGrids } from '../store/lattices.js';
import type { Run } from '../store/rows.js';
import { type RunSpec, readRunsOf, saveFinishedRuns } from '../store/runs.js';
import { readStandings } from '../store/standing.js';
import { transact } from '../store/transaction.js';
import { mapLimited } from '../support/map-limited.js';
import type { Services } from './services.js';

async function runNow({ db, quick }: Services, spec: RunSpec): Promise<Run> {
  const work = await coldWork(db.client, spec);
  const [standing] = spec.warm && spec.fn ? await readStandings(db.client, [spec.fn.classId]) : [];
  const from = standing?.best((spec.parameters as { maxDelay?: number }).maxDelay);
  const [start] = from ? await readGrids(db.client, [from.id]) : [];
  const refuted = standing?.refutations.map(({ rows, cols, maxDelay }) => ({ rows, cols, maxDelay }));
  const findings = await quick('perform', { ...work, start, refuted } as Work, { area: from?.area });
  return transact(db, async (tx) => {
    const saved = await saveFindings(tx, spec, findings, from?.id);
    const result = { ...saved, latticeId: saved.latticeId ?? from?.id };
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
