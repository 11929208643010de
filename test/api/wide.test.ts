import { expect, onTestFinished, test, vi } from 'vitest';
import { loadRecords } from '../../src/atlas/seeds/load-records.js';
import { readRecordFiles } from '../../src/atlas/seeds/record-files.js';
import { writeRecords } from '../../src/atlas/seeds/write-records.js';
import { checkLatticeText, readAnyFunction } from '../../src/index.js';
import { startWorkers } from '../../src/jobs/workers.js';
import { scratchFolder, until } from '../support/atlas.js';
import { as, emptyAtlas, linesOf } from '../support/in-process.js';
import { joined, names, pairs } from '../support/wide-functions.js';

const CIRCUIT = `f = ${pairs(14)}\ng = ${joined(30, '&')}\nh = x0 x1 + x1 x2 + x0 x2`;
const LOOKALIKE = `${pairs(14)} | ${names(28)
  .map((name, at) => (at % 4 === 0 || at % 4 === 3 ? name : `!${name}`))
  .join(' & ')}`;

const importing = (atlas, text = CIRCUIT, name = 'own') =>
  atlas.get(
    'mutation ($input: ImportBenchmarkInput!) { importBenchmark(input: $input) { added warnings } }',
    { input: { name, text } },
  );
const lookUp = (atlas, ref, fields) =>
  atlas.get(`query ($ref: FunctionRef!) { function(ref: $ref) { ${fields} } }`, { ref });

function withSetting(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test('a wide function is found again by another circuit, and never by a lookalike', async () => {
  const atlas = await emptyAtlas();
  expect(await importing(atlas)).toEqual({ added: 3, warnings: [] });
  const fields = 'fingerprint equivalents { label }';
  const same = await lookUp(atlas, { expression: `${pairs(14)} | x0 & x1 & x2` }, fields);
  expect(same.equivalents).toEqual([{ label: 'own:0' }]);
  expect(await lookUp(atlas, { expression: LOOKALIKE }, fields)).toEqual({ ...same, equivalents: [] });
  await expect(importing(atlas, LOOKALIKE)).rejects.toMatchObject({ code: 'LABEL_TAKEN' });
  expect(await importing(atlas, `${pairs(14)} | x0 & x1 & x2`)).toMatchObject({ added: 0 });
});

test('it takes lattices and jobs, and survives a dump and the seeds', async () => {
  const atlas = await emptyAtlas();
  await importing(atlas);
  const submit = (lattice) =>
    atlas.get(
      `mutation ($lattice: String!) { submitLattice(input: { function: { label: "own:1" }, algorithm: "by-hand", lattice: $lattice }) {
        ... on LatticeRejected { counterexample { input value } } ... on LatticeAccepted { lattice { area } } } }`,
      { lattice },
      as('A lab'),
    );
  expect((await submit(names(29).join('\n'))).counterexample).toEqual(
    names(30).map((input) => ({ input, value: input !== 'x29' })),
  );
  expect(await submit(names(30).reverse().join('\n'))).toEqual({ lattice: { area: 30 } });
  const job = await atlas.job(
    'synthesize(input: { function: { label: "own:0" }, seconds: 1, threads: 1 })',
    'state lattice { export(format: TEXT) }',
  );
  expect(checkLatticeText(job.lattice.export, readAnyFunction(pairs(14))).valid).toBe(true);
  expect(
    await atlas.job('synthesize(input: { function: { label: "own:0" }, algorithm: "janus" })', 'state error'),
  ).toEqual({ state: 'FAILED', error: expect.stringMatching(/needs a truth table/) });

  const standing = (each) =>
    each.get(
      '{ benchmark(name: "own") { functions { fingerprint optimal searchSeconds lowerBound { area } best { cells conductingPath(on: ["x26", "x27"]) { row } } } } }',
    );
  const before = await standing(atlas);
  expect(before.functions.map(({ best }) => best.conductingPath !== null)).toEqual([true, false, false]);
  const [restored, seeded, folder] = [await emptyAtlas(), await emptyAtlas(), scratchFolder()];
  const dump = await atlas.exported();
  await restored.restore(dump, { vouch: true });
  expect(await standing(restored)).toEqual(before);
  await writeRecords(atlas.services.db, folder, ['imported']);
  await loadRecords(seeded.services, readRecordFiles(folder));
  expect((await standing(seeded)).functions.map(({ fingerprint, best }) => [fingerprint, best])).toEqual(
    before.functions.map(({ fingerprint, best }) => [fingerprint, best]),
  );
  expect(await importing(seeded)).toMatchObject({ added: 0 });

  const damaged = linesOf(dump).map((line) =>
    JSON.stringify(line.circuit ? { ...line, circuit: line.circuit.slice(0, 32) } : line),
  );
  await expect((await emptyAtlas()).restore(damaged.join('\n'))).rejects.toThrow(/`circuit` is wrong/);
});

test("a benchmark's array holds each output between columns of 0", async () => {
  const atlas = await emptyAtlas();
  const outputs = ['a b c d e f', 'a ^ b ^ c', 'a + b + c + d + e', pairs(11)];
  await importing(atlas, outputs.map((text, at) => `y${at} = ${text}`).join('\n'));
  const ask = async (seconds) =>
    (
      await atlas.get(
        `{ benchmark(name: "own") { array(seconds: ${seconds}) { area paddedArea cells svg outputs { firstCol cols } } } }`,
      )
    ).array;
  const array = await ask(3);
  expect(array.area).toBeLessThan(array.paddedArea);
  for (const [at, { firstCol, cols }] of array.outputs.entries()) {
    expect(
      checkLatticeText(
        JSON.stringify(array.cells.map((row) => row.slice(firstCol, firstCol + cols))),
        readAnyFunction(outputs[at]),
      ).message,
    ).toBeUndefined();
    if (at > 0) expect(new Set(array.cells.map((row) => row[firstCol - 1]))).toEqual(new Set('0'));
  }
  expect(array.svg).toMatch(/>y3</);
  expect((await ask(0)).area).toBe(array.area);
  const { nodes } = (await lookUp(atlas, { label: 'own:1' }, 'lattices { nodes { id } }')).lattices;
  for (const { id } of nodes) await atlas.hide('LATTICE', id);
  expect(await ask(0)).toBeNull();
});

const UNSEARCHED = 'a b c + !a d e + b !d f + c !e !f + !b !c g + a !f !g';

test('a function gets a short search when it is first asked for, and only then', async () => {
  const atlas = await emptyAtlas();
  await importing(atlas, UNSEARCHED);
  const ask = () => lookUp(atlas, { label: 'own:0' }, 'best { area } searchSeconds');
  const constructed = await ask();
  expect(constructed.searchSeconds).toBe(0);
  withSetting('ATLAS_FIRST_SEARCH_SECONDS', '1.5');
  const searched = await ask();
  expect(searched.best.area).toBeLessThan(constructed.best.area);
  expect(searched.searchSeconds).toBeGreaterThan(0);
  expect(await ask()).toEqual(searched);
});

test('an idle worker searches only if the host asks, and makes way for a job', async () => {
  const atlas = await emptyAtlas();
  await importing(atlas, `y0 = ${pairs(14)} | x1 x2 !x5 x9\ny1 = a b`);
  const ask = () => lookUp(atlas, { label: 'own:0' }, 'searchSeconds best { area }');
  const before = await ask();
  await (await startWorkers(atlas.services, 1))();
  expect(await ask()).toEqual(before);
  withSetting('ATLAS_IDLE_SEARCH_SECONDS', '1');
  const stop = await startWorkers(atlas.services, 1);
  await until(async () => (await ask()).searchSeconds > 0).finally(stop);

  withSetting('ATLAS_IDLE_SEARCH_SECONDS', '3600');
  const { searchSeconds } = await ask();
  const quickJob = (seed) =>
    atlas.job(`synthesize(input: { function: { label: "own:1" }, seed: ${seed} })`, 'state');
  let seed = 0;
  // An hour's search is stored early only if a job ends it.
  await until(async () => {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    expect(await quickJob(++seed)).toEqual({ state: 'DONE' });
    return (await ask()).searchSeconds > searchSeconds;
  });
});
