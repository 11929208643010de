// A run's way from the queue to the store, without a server or a queue worker.
import { expect, test } from 'vitest';
import { readFunction, verify } from '../../src/index.js';
import { executeRun } from '../../src/jobs/execute-run.js';
import { solveOnThread } from '../../src/jobs/solve-on-thread.js';
import { layoutAlgorithms } from '../../src/layout/registry.js';
import { PROBLEMS, problemOf } from '../../src/problems/registry.js';
import { admitReport } from '../../src/problems/steps.js';
import { synthesisSpec } from '../../src/problems/synthesis.js';
import { memoKeyOf, readRun } from '../../src/store/runs.js';
import { hardFunction, until } from '../support/atlas.js';
import { emptyAtlas } from '../support/in-process.js';

const NEVER = new AbortController().signal;
const HARD = `function: { truthTable: "${hardFunction(1).truthTable}" }`;
const ASKED = {
  SYNTHESIS: 'synthesize(input: { function: { label: "own:0" }, threads: 1 })',
  LAYOUT: 'route(input: { function: { label: "own:0" }, seconds: 0.1 })',
  HYPERTERM: 'integrate(problem: { units: 3 })',
  ARRAY: 'synthesizeArray(benchmark: "own", seconds: 0.5)',
};

async function queued(atlas, mutation) {
  const { id } = await atlas.get(`mutation { ${mutation} { id } }`);
  const read = () => readRun(atlas.services.db.client, Number.parseInt(id, 10));
  const entry = async () => ({ runId: (await read()).id, request: (await read()).request });
  const execute = async (shutdown = NEVER, more = {}) =>
    executeRun({ ...atlas.services, ...more }, await entry(), shutdown);
  return { id, read, execute };
}

test('every kind is run, remembered, dumped and restored by the same steps', async () => {
  expect(PROBLEMS.map(({ kind }) => kind)).toEqual(Object.keys(ASKED));
  const [atlas, copy] = [await emptyAtlas(), await emptyAtlas()];
  await atlas.get(
    'mutation { importBenchmark(input: { name: "own", text: "f = a ^ b ^ c\\ng = a b c d" }) { added } }',
  );
  for (const [kind, mutation] of Object.entries(ASKED)) {
    const job = await queued(atlas, mutation);
    expect(await job.read()).toMatchObject({ kind, state: 'QUEUED' });
    await job.execute();
    await job.execute();
    expect(await job.read()).toMatchObject({ state: 'DONE', ticket: 1, error: null });
  }
  await copy.restore(await atlas.exported(), { vouch: true });
  const fields =
    'kind state lattice { cells } routing { layout { json } } integration { counts { gates } } array { cells }';
  for (const mutation of Object.values(ASKED)) {
    const again = await atlas.get(`mutation { ${mutation} { ${fields} } }`);
    expect(again.state).toBe('DONE');
    expect(again.lattice ?? again.routing ?? again.integration ?? again.array).not.toBeNull();
    expect(await copy.get(`mutation { ${mutation} { ${fields} } }`)).toEqual(again);
  }
});

test('a shutdown hands a run back with its best so far, and the next start goes on from there', async () => {
  const atlas = await emptyAtlas();
  const job = await queued(atlas, `synthesize(input: { ${HARD}, seconds: 3600, threads: 1 })`);
  const area = async () => (await atlas.get(`{ job(id: "${job.id}") { lattice { area } } }`)).lattice?.area;
  const shutdown = new AbortController();
  const first = job.execute(shutdown.signal);
  await until(area);
  shutdown.abort();
  await first;
  const [before, areaBefore] = [await job.read(), await area()];
  expect(before).toMatchObject({ state: 'QUEUED', ticket: 1, outcome: null });

  const second = job.execute();
  await until(async () => (await job.read()).ticket === 2);
  await atlas.get(`mutation { cancelJob(id: "${job.id}") { id } }`);
  await second;
  expect((await job.read()).state).toBe('CANCELLED');
  expect((await job.read()).seconds).toBeGreaterThanOrEqual(before.seconds);
  expect(await area()).toBeLessThanOrEqual(areaBefore);
});

test("a solver's wrong lattice fails its run, and is not stored", async () => {
  const atlas = await emptyAtlas();
  const job = await queued(
    atlas,
    'synthesize(input: { function: { expression: "a ^ b ^ c" }, algorithm: "dual-product" })',
  );
  const admit = async (kind, task, { lattice, ...found }) =>
    admitReport(kind, task, {
      ...found,
      lattice: lattice && { ...lattice, cells: lattice.cells.map(() => 1) },
    });
  await job.execute(NEVER, { admit });
  expect(await job.read()).toMatchObject({
    state: 'FAILED',
    latticeId: null,
    error: expect.stringContaining('does not compute'),
  });
});

test('a thread that is stopped hands in its result, and one that was never wanted does not start', async () => {
  const fn = readFunction(hardFunction(2).truthTable);
  const task = { algorithm: 'local-search', fn, parameters: { seconds: 3600, threads: 1 } };
  const [stop, found] = [new AbortController(), {}];
  const last = await solveOnThread(problemOf({ kind: 'SYNTHESIS' }), task, stop.signal, (report) => {
    if (Object.assign(found, report).lattice) stop.abort();
  });
  expect(verify({ ...found, ...last }.lattice, fn).valid).toBe(true);
  expect(
    await solveOnThread(problemOf({ kind: 'SYNTHESIS' }), task, stop.signal, expect.unreachable),
  ).toBeNull();
  expect(() => problemOf({ kind: 'FUTURE' })).toThrow('knows no problem of the kind "FUTURE"');
});

test("a run's key follows its goal, its options, and the versions of the algorithms that it uses", () => {
  const keyOf = (given) =>
    memoKeyOf(synthesisSpec({ id: 1, classId: 1 }, undefined, { threads: 1, ...given }));
  const goals = [
    {},
    { objective: 'volume' },
    { maxLayers: 2 },
    { maxDelay: 5 },
    { options: { melts: false } },
  ];
  const before = goals.map(keyOf);
  expect(new Set(before).size).toBe(goals.length);
  expect(keyOf({ objective: 'area', options: { melts: true } })).toBe(before[0]);
  const router = layoutAlgorithms.find(({ name }) => name === 'negotiated');
  router.version++;
  try {
    expect(goals.map((goal, at) => keyOf(goal) !== before[at])).toEqual([false, true, true, false, false]);
  } finally {
    router.version--;
  }
});
