import { saveFindings } from '../jobs/findings.js';
import { coldWork } from '../jobs/load-work.js';
import type { Services } from '../jobs/services.js';
import type { Run } from '../store/generated/client.js';
import { memoKeyOf, type RunSpec, saveFinishedRuns } from '../store/runs.js';
import { transact } from '../store/transact.js';
import { mapLimited } from '../support/map-limited.js';

async function runNow({ db, quick }: Services, spec: RunSpec): Promise<Run> {
  const findings = await quick('perform', await coldWork(db, spec));
  return transact(db, async (tx) => {
    const result = await saveFindings(tx, spec, findings);
    const [run] = await saveFinishedRuns(tx, [{ spec, result }]);
    // The same run may be waiting in the queue, and its row is then the worker's to finish.
    return run.state === 'DONE' ? run : ({ ...run, ...result } as Run);
  });
}

/** Short runs that skip the queue: each is remembered, or else made now on a worker thread. */
export async function runOnDemand(services: Services, specs: readonly RunSpec[]): Promise<(Run | Error)[]> {
  const done = await services.db.prisma.run.findMany({
    where: { memoKey: { in: specs.map(memoKeyOf) }, state: 'DONE' },
  });
  const byKey = new Map(done.map((run) => [run.memoKey, run]));
  return mapLimited(
    specs,
    async (spec) => byKey.get(memoKeyOf(spec)) ?? runNow(services, spec).catch((error: Error) => error),
  );
}
