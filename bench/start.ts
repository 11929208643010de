// What seeding adds to a start, and how long all the benchmark files take to import.
// node dist/bench/start.js

import { sharedPath } from './support/functions.js';
import { reportTarget, secondsOf } from './support/measures.js';
import { type Running, ServedAtlas } from './support/served-atlas.js';

await ServedAtlas.during(async (atlas) => {
  let server: Running | undefined;
  const start = async (): Promise<void> => {
    server = await atlas.serve(2);
  };
  const first = await secondsOf(start);
  await atlas.seeded();
  await server?.stop();
  const later = await secondsOf(start);
  reportTarget(
    `First start ${first.toFixed(1)} s, later ones ${later.toFixed(1)} s`,
    'within 5 s, with the new database and the papers’ functions',
    first - later < 5,
  );
  const seconds = await secondsOf(() => atlas.command('import', sharedPath('benchmarks')));
  reportTarget(`Import ${seconds.toFixed(1)} s`, 'under 30 s', seconds < 30);
});
