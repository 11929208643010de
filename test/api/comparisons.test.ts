import { expect, test } from 'vitest';
import { hardFunction } from '../support/atlas.js';
import { emptyAtlas } from '../support/in-process.js';

test('one run stands for an algorithm, however good its other seeds were', async () => {
  const atlas = await emptyAtlas();
  await atlas.get(
    `mutation { importBenchmark(input: { name: "hard", text: "${hardFunction(1, 6).truthTable}" }) { added } }`,
  );
  const input = 'function: { label: "hard:0" }, algorithm: "local-search", cold: true, threads: 1';
  const run = (more) => atlas.job(`synthesize(input: { ${input}, ${more} })`, 'id lattice { id area }');
  const [plain, lucky] = [await run('seconds: 0'), await run('seconds: 1, seed: 0')];
  expect(lucky.lattice.area).toBeLessThan(plain.lattice.area);
  // As if both had had the same time.
  await atlas.services.db.pool.query(`UPDATE "Run" SET parameters = parameters || '{"seconds": 1}'`);
  expect(
    await atlas.get(
      '{ comparison(suite: "hard", algorithms: ["local-search", "best@known"]) { summaries { totalArea seeds wins } } }',
    ),
  ).toEqual({
    summaries: [
      { totalArea: plain.lattice.area, seeds: [1], wins: 1 },
      { totalArea: lucky.lattice.area, seeds: [], wins: 0 },
    ],
  });
});
