import fc from 'fast-check';
import { expect, test } from 'vitest';
import { busLayout } from '../../src/buildable/bus-layout.js';
import { Front } from '../../src/buildable/front.js';
import { JointWalk } from '../../src/buildable/joint-walk.js';
import { OpenShapes } from '../../src/buildable/open-shapes.js';
import {
  checkLayout,
  createStopFlag,
  criticalPath,
  dualProductLattice,
  isop,
  isopPair,
  raiseStopFlag,
  readFunction,
  synthesize,
  verify,
  volumeOf,
} from '../../src/index.js';
import { filledLattice } from '../../src/lattice/lattice.js';
import { extentOf } from '../../src/layout/layout.js';
import { constantValue } from '../../src/logic/boolean-function.js';
import { seededRandom } from '../../src/support/random.js';
import { viewOf } from '../../src/view/view.js';
import { anyFunction } from '../support/arbitraries.js';

function expectSound(layout, fn) {
  expect(verify(layout.lattice, fn)).toEqual({ valid: true });
  expect(checkLayout(layout, fn.inputs)).toEqual({ valid: true });
}

/** Runs until a layout is good enough, however long a loaded machine takes. */
async function until(fn, options, isEnough) {
  const stopFlag = createStopFlag();
  const onLayout = (layout) => {
    expectSound(layout, fn);
    if (isEnough(layout)) raiseStopFlag(stopFlag);
  };
  return synthesize(fn, { seconds: 100, threads: 1, stopFlag, onLayout, ...options });
}

const MUX = readFunction('a b + !a c + b d !c');

test('every function has a layout in one layer', () => {
  fc.assert(
    fc.property(anyFunction(5), (fn) => {
      if (constantValue(fn) === null) expectSound(busLayout(isop(fn)), fn);
    }),
    { seed: 1 },
  );
});

test('a front keeps just the layouts that no other beats', () => {
  const extents = fc.array(fc.record({ area: fc.integer({ min: 1, max: 9 }), layers: fc.nat(5) }));
  fc.assert(
    fc.property(extents, (all) => {
      const front = new Front({ objective: 'volume', maxLayers: 4 });
      for (const { area, layers } of all)
        front.add({ lattice: filledLattice(1, area), layers: Array(layers) });
      const beats = (a, b) =>
        a.area <= b.area && a.layers <= b.layers && a.area + a.layers < b.area + b.layers;
      const unbeaten = all.filter((one) => one.layers <= 4 && !all.some((other) => beats(other, one)));
      const names = (list) => list.map(({ area, layers }) => `${layers} ${area}`);
      expect(names(front.layouts.map(extentOf))).toEqual([...new Set(names(unbeaten))].sort());
    }),
    { seed: 1 },
  );
});

test.each([
  ['a b + !a c + b d !c', { rows: 4, cols: 5 }, 2],
  ['a ^ b ^ c', { rows: 6, cols: 8 }, 1],
  // Past 512 minterms the search looks at only some.
  ['a b c + d e f + g h i + !a j k', { rows: 5, cols: 8 }, 3],
])('the joint walk ends in a sound layout of %s', (expression, shape, layers) => {
  const fn = readFunction(expression);
  const lattice = dualProductLattice(isopPair(fn));
  const walk = new JointWalk(fn, {}, seededRandom(1), lattice);
  let trouble = 1;
  for (let start = 0; start < 100 && trouble > 0; start++) {
    walk.start({ lattice, layers: [] }, shape, layers);
    trouble = walk.advance(1000);
  }
  expect(trouble).toBe(0);
  expect(walk.layout.lattice).toMatchObject(shape);
  expect(walk.layout.layers.length).toBeLessThanOrEqual(layers);
  expectSound(walk.layout, fn);
});

test('a volume is called least only if no smaller shape has room for the leads', () => {
  const isLeast = (goal, area, layers) =>
    new OpenShapes(viewOf(readFunction('a b')).boundFacts(), [], goal).isLeast({ area, layers });
  expect(isLeast({ objective: 'volume' }, 2, 2)).toBe(true);
  expect(isLeast({ objective: 'volume' }, 4, 1)).toBe(false);
  expect(isLeast({ objective: 'area', maxLayers: 1 }, 4, 1)).toBe(true);
  expect(isLeast({ objective: 'area', maxLayers: 1 }, 5, 1)).toBe(false);
  expect(isLeast({ objective: 'area', maxLayers: 2 }, 4, 1)).toBe(false);
});

test.each([
  ['a b', 6],
  ['a + b + c', 6],
  ['a + !a', 1],
])('the least volume of %s is proved to be %i', async (expression, volume) => {
  const result = await until(readFunction(expression), { objective: 'volume' }, () => false);
  expect(result).toMatchObject({ optimal: true, timedOut: false, lattice: result.layout.lattice });
  expect(volumeOf(result.layout)).toBe(volume);
});

test('a stopped run returns its best, and another goes on from it', async () => {
  const first = await until(MUX, { objective: 'volume', threads: 2 }, (layout) => volumeOf(layout) <= 36);
  expect(volumeOf(first.layout)).toBeLessThanOrEqual(36);
  const next = await synthesize(MUX, { objective: 'volume', seconds: 0, layouts: first.front });
  expect(next.layout).toEqual(first.layout);
  await expect(
    synthesize(readFunction('a b c d'), { objective: 'volume', layouts: first.front }),
  ).rejects.toThrow('A starting layout is wrong.');
});

test('limits on layers and delay hold together', async () => {
  const { layout, front } = await until(MUX, { maxLayers: 2, maxDelay: 3 }, () => true);
  expect(front).toContain(layout);
  for (const { lattice, layers } of front) {
    expect(layers.length).toBeLessThanOrEqual(2);
    expect(criticalPath(lattice).sites.length).toBeLessThanOrEqual(3);
  }
});

test.each([
  [{ objective: 'speed' }, 'objective must be "area" or "volume", but it is "speed".'],
  [{ maxLayers: 0 }, 'maxLayers must be a whole number from 1 to 256, but it is 0.'],
  [
    { maxLayers: 2, algorithm: 'janus' },
    'The algorithm "janus" does not search for a limit on layers. Use "auto".',
  ],
  [{ objective: 'volume', shape: { rows: 2, cols: 2 } }, 'A fixed shape does not go with the least volume.'],
  [{ objective: 'volume', moves: 5 }, 'A budget of moves does not go with the least volume.'],
  [{ objective: 'volume', maxDelay: 1 }, 'No lattice meets a delay limit of 1'],
])('%j is refused', async (options, message) => {
  await expect(synthesize(MUX, options)).rejects.toThrow(message);
});
