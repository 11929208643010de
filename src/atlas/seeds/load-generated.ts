import type { Services } from '../../jobs/services.js';
import { functionKey, saveFunctions } from '../../store/functions.js';
import { saveBenchmark } from '../../store/suites.js';
import { transact } from '../../store/transact.js';
import { suiteNamed } from './suite-descriptions.js';

/** Stores the suites that are defined in code. */
export async function loadGenerated({ db, quick }: Services): Promise<void> {
  const generated = await quick('generateEntries');
  await transact(db, async (tx) => {
    for (const { suite, benchmark, entries } of generated)
      await saveBenchmark(tx, benchmark, suiteNamed(suite), entries.map(functionKey));
    await saveFunctions(
      tx,
      generated.flatMap(({ entries }) => entries),
    );
  });
}
