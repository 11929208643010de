import { quoted } from '../formats/text.js';
import type { FunctionRow } from '../store/functions.js';
import { forgetSeedDigests } from '../store/seed-state.js';
import { lockBenchmark, readBenchmarks, removeBenchmark } from '../store/suites.js';
import { transact } from '../store/transaction.js';
import { notFound } from '../support/atlas-error.js';
import { pluck } from '../support/pluck.js';
import { saveTableSuites } from './seeds/load-claims.js';
import { seedAtlas } from './seeds/seed-atlas.js';
import type { Services } from './services.js';

/** Frees a benchmark's labels, and gives its functions, which stay with all their results. */
export async function withdrawBenchmark(services: Services, name: string): Promise<FunctionRow[]> {
  const functions = await transact(services.db, async (tx) => {
    await lockBenchmark(tx, name);
    const [benchmark] = await readBenchmarks(tx, [name]);
    if (!benchmark) throw notFound(`No benchmark is named ${quoted(name)}.`);
    await forgetSeedDigests(tx, ['generated', `records/${name}`]);
    const unlabelled = await removeBenchmark(tx, benchmark);
    await saveTableSuites(tx);
    return unlabelled;
  });
  services.log.info({ benchmark: name, functions: pluck(functions, 'id') }, 'benchmark withdrawn');
  // Labels that the seeds hold get their seeded functions back.
  await seedAtlas(services);
  return functions;
}
