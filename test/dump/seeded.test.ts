// Two atlases load the same seeds in different orders, and at different times.
import { expect, onTestFinished, test, vi } from 'vitest';
import { classFacts } from '../../src/admission/functions.js';
import { loadRecords } from '../../src/atlas/seeds/load-records.js';
import { readRecordFile } from '../../src/atlas/seeds/record-files.js';
import { seedAtlas, unseededLabels } from '../../src/atlas/seeds/seed-atlas.js';
import { seededFunction } from '../../src/atlas/seeds/seeded-function.js';
import { AtlasError } from '../../src/index.js';
import { UNDECIDED } from '../../src/wide/input-solver.js';
import { contentOf, emptyAtlas, linesOf } from '../support/in-process.js';

async function seededWith(...benchmarks) {
  const atlas = await emptyAtlas();
  for (const name of benchmarks) await loadRecords(atlas.services, [readRecordFile(name)]);
  return atlas;
}

test('a vouched restore gives the same dump again, though equivalent functions were seeded in another order', async () => {
  const benchmarks = ['alu1', '3-out-of-3', 'parity-4'];
  const [ours, theirs] = [await seededWith(...benchmarks), await seededWith(...benchmarks.toReversed())];
  const contentIn = async (atlas) => contentOf(await atlas.exported({ certificates: true }));
  const [dump, content] = [await ours.exported({ certificates: true }), await contentIn(ours)];
  expect(linesOf(dump).filter(({ type }) => type === 'refutation').length).toBeGreaterThan(0);
  expect(await contentIn(theirs)).not.toEqual(content);
  await theirs.restore(dump, { vouch: true });
  expect(await contentIn(theirs)).toEqual(content);
});

test("a wide function's bound does not depend on the clock", () => {
  const boundOf = () => classFacts(seededFunction('cordic:0').fn).boundArea;
  const [unhurried, now] = [boundOf(), Date.now];
  const start = now();
  vi.spyOn(Date, 'now').mockImplementation(() => start + 3 * (now() - start));
  onTestFinished(() => vi.restoreAllMocks());
  expect([unhurried, boundOf()]).toEqual([44, 44]);
});

test('a function on which SAT runs out of time holds up no other, and is tried again', async () => {
  const { services } = await emptyAtlas();
  const onThread = (name, record, ...args) =>
    name === 'readBack' && record.label === 'clpl:1'
      ? Promise.reject(new AtlasError('LIMIT_EXCEEDED', 'Out of time.', UNDECIDED))
      : services.onThread(name, record, ...args);
  const seed = (each) =>
    seedAtlas(each, { isWanted: ({ benchmark }) => ['alu1', 'clpl'].includes(benchmark) });
  const missing = async () => (await unseededLabels(services)).filter((label) => /^(alu1|clpl):/.test(label));
  expect(await seed({ ...services, onThread })).toBe(false);
  expect(await missing()).toEqual(['clpl:1']);
  expect(await seed(services)).toBe(true);
  expect(await missing()).toEqual([]);
});
