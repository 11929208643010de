import fc from 'fast-check';
import { expect, test } from 'vitest';
import { functionByLabel } from '../../bench/support/functions.js';
import {
  areaOf,
  createStopFlag,
  criticalPath,
  leastDegree,
  raiseStopFlag,
  readFunction,
  synthesize,
  verify,
} from '../../src/index.js';
import { anyFunction } from '../support/arbitraries.js';
import { hardFunction } from '../support/atlas.js';
import { lacksShared } from '../support/outside.js';
import { smallShapes, someLatticeFits } from '../support/small-lattices.js';

const irregular = (inputs) => readFunction(hardFunction(1, inputs).truthTable);
const shapeOf = ({ lattice }) => `${lattice.rows}×${lattice.cols}`;

test('one thread with a seed and a move budget repeats exactly', async () => {
  const run = (seed) => synthesize(irregular(7), { algorithm: 'local-search', threads: 1, moves: 1e6, seed });
  const [first, again, other] = [await run(5), await run(5), await run(6)];
  expect(again.lattice).toEqual(first.lattice);
  expect(other.lattice).not.toEqual(first.lattice);
  expect(areaOf(first.lattice)).toBeLessThan(
    areaOf((await synthesize(irregular(7), { algorithm: 'composition' })).lattice) / 2,
  );
});

test('the search meets the tightest delay limit', async () => {
  const fn = irregular(6);
  const maxDelay = leastDegree(fn);
  const run = (moves) => synthesize(fn, { algorithm: 'local-search', threads: 1, moves, maxDelay });
  const { lattice } = await run(1e6);
  expect(criticalPath(lattice).sites.length).toBe(maxDelay);
  expect(areaOf(lattice)).toBeLessThan(areaOf((await run(0)).lattice));
});

test('the working set finds a lattice on 13 inputs', async () => {
  const fn = functionByLabel('chain-4-4-1');
  const { fits, lattice } = await synthesize(fn, {
    algorithm: 'local-search',
    shape: { rows: 5, cols: 5 },
    threads: 1,
  });
  expect(fits).toBe('yes');
  expect(verify(lattice, fn).valid).toBe(true);
});

test.each([
  ['auto', 1],
  ['auto', 2],
  ['exact', undefined],
])('%s on %s threads calls optimal only what enumeration confirms', (algorithm, threads) =>
  fc.assert(
    fc.asyncProperty(anyFunction(4, { minInputs: 4 }), async (fn) => {
      const { lattice, optimal } = await synthesize(fn, { algorithm, threads });
      expect(optimal).toBe(true);
      expect(
        smallShapes.filter((shape) => areaOf(shape) < areaOf(lattice) && someLatticeFits(fn, shape)),
      ).toEqual([]);
    }),
    { numRuns: 12 },
  ),
);

const SEARCHES = [
  'auto',
  'local-search',
  'exact',
  'exact-restricted',
  'janus',
  'medea',
  'sisyphus',
  'thyestes',
  'phaedra',
  'troades',
];

test.each(SEARCHES)('%s gives a valid lattice at its limit, and claims no proof', async (algorithm) => {
  const fn = irregular(10);
  const result = await synthesize(fn, { algorithm, seconds: 0.05 });
  expect(verify(result.lattice, fn).valid).toBe(true);
  expect(result).toMatchObject({ timedOut: true, optimal: false });
});

test('the stop flag ends a run with its best so far', async () => {
  const stopFlag = createStopFlag();
  const { lattice } = await synthesize(irregular(8), {
    seconds: 1e5,
    stopFlag,
    onEvent: ({ kind }) => kind === 'bound' && raiseStopFlag(stopFlag),
  });
  expect(verify(lattice, irregular(8)).valid).toBe(true);
});

test.each(['thyestes', 'phaedra', 'troades'])(
  '%s keeps a delay limit, and names the degree below it',
  async (algorithm) => {
    const fn = irregular(5);
    const degree = leastDegree(fn);
    const { lattice } = await synthesize(fn, { algorithm, maxDelay: degree, seconds: 1 });
    expect(criticalPath(lattice).sites.length).toBe(degree);
    await expect(synthesize(fn, { algorithm, maxDelay: degree - 1 })).rejects.toMatchObject({
      code: 'DELAY_TOO_SMALL',
      message: expect.stringContaining(String(degree)),
    });
  },
);

test('Aksoy et al., Figure 2: 4×2 without a limit, and 3×3 with a delay of 3', async () => {
  const fn = functionByLabel('examples-aksoy-2021:0');
  expect(shapeOf(await synthesize(fn, { algorithm: 'janus' }))).toBe('4×2');
  for (const algorithm of ['phaedra', 'troades'])
    expect(shapeOf(await synthesize(fn, { algorithm, maxDelay: 3 }))).toBe('3×3');
});

test("SISYPHUS's example takes 3×3, and splits when dulb is small", async () => {
  const fn = functionByLabel('examples-aksoy-altun-2020:0');
  expect(shapeOf(await synthesize(fn, { algorithm: 'sisyphus' }))).toBe('3×3');
  expect((await synthesize(fn, { algorithm: 'sisyphus', dulb: 0 })).statistics.parts).toBeGreaterThan(1);
});

test.skipIf(lacksShared).each(['exact', 'auto'])(
  '%s proves 15 optimal for b12:1, below the published 4×4',
  async (algorithm) => {
    const result = await synthesize(functionByLabel('b12:1'), { algorithm, seconds: 100 });
    expect([shapeOf(result), result.optimal]).toEqual(['5×3', true]);
  },
);
