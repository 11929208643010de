import { expect, test } from 'vitest';
import { Atlas, command, hardFunction, launch, until, useAtlas } from '../support/atlas.js';

const atlas = useAtlas();

test('a subscriber sees the lattice shrink, and cancelling keeps the best so far', async () => {
  const [owner, other] = [await atlas.tokenFor('Owner'), await atlas.tokenFor('Other')];
  const id = await atlas.synthesize({ function: hardFunction(1, 10), seconds: 600, threads: 1 }, owner);
  const cancel = `mutation { cancelJob(id: "${id}") { state } }`;
  expect(await atlas.refusal(cancel, {}, other)).toMatchObject({ code: 'FORBIDDEN' });
  const socket = atlas.socket();
  const areas = new Set();
  let last;
  for await (const { data } of socket.iterate({
    query: `subscription { jobProgress(id: "${id}") { state lattice { area } } }`,
  })) {
    last = data.jobProgress;
    if (last.lattice) areas.add(last.lattice.area);
    if (areas.size >= 3) await atlas.ask(cancel, {}, owner);
  }
  await socket.dispose();
  expect(last.state).toBe('CANCELLED');
  expect([...areas]).toEqual([...areas].sort((a, b) => b - a));
  expect((await atlas.job(id, 'function { best { area } }')).function.best.area).toBeLessThanOrEqual(
    last.lattice.area,
  );
});

test('a shape gets yes with a lattice, or no with a proof that is stored', async () => {
  const ref = hardFunction(5, 5);
  const answer = async (rows, cols) =>
    atlas.job(
      await atlas.synthesize({ function: ref, shape: { rows, cols } }),
      'fits lattice { rows cols } function { refutations { rows cols } }',
    );
  expect(await answer(5, 6)).toMatchObject({ fits: 'YES', lattice: { rows: 5, cols: 6 } });
  expect(await answer(5, 3)).toMatchObject({
    fits: 'NO',
    lattice: null,
    function: { refutations: [{ rows: 5, cols: 3 }] },
  });
});

test('a run goes on from the stored record unless it is cold', async () => {
  const input = { function: hardFunction(2, 7), threads: 1 };
  const fields = 'reusedRecords lattice { area }';
  const cold = await atlas.job(await atlas.synthesize({ ...input, seconds: 0.01, cold: true }), fields);
  let seed = 0;
  const first = await until(async () => {
    const job = await atlas.job(await atlas.synthesize({ ...input, seconds: 1.5, seed: ++seed }), fields);
    return job.lattice.area < cold.lattice.area && job;
  });
  const warm = await atlas.job(await atlas.synthesize({ ...input, seconds: 0.01 }), fields);
  const again = await atlas.job(
    await atlas.synthesize({ ...input, seconds: 0.01, cold: true, seed: 2 }),
    fields,
  );
  expect(warm).toEqual({ reusedRecords: true, lattice: first.lattice });
  expect(again.reusedRecords).toBe(false);
  expect(again.lattice.area).toBeGreaterThan(first.lattice.area);
});

test('a job that keeps crashing fails with the reason, and can be asked for again', async () => {
  const input = { function: hardFunction(3, 5), algorithm: 'local-search', seconds: 0.3 };
  const id = await atlas.synthesize(input);
  const { function: fn } = await atlas.job(id, 'function { id }');
  // A damaged row makes the job's thread throw at every start.
  const crash = `UPDATE "Run" SET state = 'FAILED', parameters = $2 WHERE id = $1`;
  const runId = Number.parseInt(id, 10);
  const [{ parameters }] = await atlas.sql('SELECT parameters FROM "Run" WHERE id = $1', [runId]);
  await atlas.sql(crash, [runId, { ...parameters, onEvent: 1, formula: { kind: 'broken' } }]);
  await atlas.synthesize({ ...input, function: { id: fn.id } });
  expect(await atlas.job(id, 'state error')).toEqual({
    state: 'FAILED',
    error: expect.stringContaining('crashed 3 times'),
  });
  await atlas.sql(crash, [runId, parameters]);
  expect(await atlas.synthesize(input)).toBe(id);
  expect(await atlas.job(id, 'state error')).toEqual({ state: 'DONE', error: null });
});

test('a campaign feeds a comparison that keeps claims apart, and is not run twice', async () => {
  const args = [
    'campaign',
    'iscas-85',
    '--algorithms',
    'auto,dual-product',
    '--seconds',
    '7',
    '--url',
    atlas.url,
  ];
  const env = { ATLAS_TOKEN: await atlas.tokenFor('Campaigner') };
  expect(await command(args, env)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('4 of 4 done'),
  });
  expect((await command(args, env)).stderr).toMatch(/^Campaign \d+: 4 of 4 done\n$/);
  const { commonCount, summaries, csv, latex } =
    await atlas.get(`{ comparison(suite: "iscas-85", seconds: 7, algorithms: ["auto", "dual-product", "dual-product@gange-2014"]) {
    commonCount summaries { entrant { evidence } totalArea ratioToBest } csv: table(format: CSV) latex: table(format: LATEX) } }`);
  expect(commonCount).toBe(2);
  expect(summaries.map(({ entrant }) => entrant.evidence)).toEqual(['VERIFIED', 'VERIFIED', 'CLAIM']);
  expect(summaries[0]).toMatchObject({ totalArea: 12, ratioToBest: 1 });
  expect(csv).toContain('c17:1');
  expect(latex).toContain('\\begin{tabular}');
});

test('several processes share the queue: each job starts once, and any server reports it', async () => {
  const env = { DATABASE_URL: atlas.databaseUrl };
  const [front, worker] = await Promise.all([
    new Atlas(atlas.dataDir, { args: ['--workers', '0'], env }).start(),
    launch(['worker'], env),
  ]);
  const ids = await Promise.all(
    [...Array(8).keys()].map((seed) =>
      front.synthesize({ function: hardFunction(10, 6), seconds: 0.5, threads: 1, seed }),
    ),
  );
  const socket = front.socket();
  let state;
  for await (const { data } of socket.iterate({
    query: `subscription { jobProgress(id: "${ids.at(-1)}") { state } }`,
  }))
    ({ state } = data.jobProgress);
  await socket.dispose();
  await until(async () => (await front.get('{ jobs(state: RUNNING) { totalCount } }')).totalCount === 0);
  expect(await Promise.all([front.stop(), worker.stop()])).toEqual([0, 0]);
  expect(state).toBe('DONE');
  expect(worker.output).toContain('run ended');
  expect(
    await atlas.sql('SELECT DISTINCT state, ticket FROM "Run" WHERE id = ANY($1)', [
      ids.map((id) => Number.parseInt(id, 10)),
    ]),
  ).toEqual([{ state: 'DONE', ticket: 1 }]);
});
