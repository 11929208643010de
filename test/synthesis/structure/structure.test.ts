import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atLeast, exactly, innerProduct, readOnce } from '../../../bench/support/structured-functions.js';
import { areaOf, synthesize, verify } from '../../../src/index.js';
import { diagramLattice } from '../../../src/lattice/diagram-lattice.js';
import { symmetricLattice } from '../../../src/lattice/symmetric-lattice.js';
import {
  constantValue,
  createFunction,
  defaultInputNames,
  shrinkToSupport,
} from '../../../src/logic/boolean-function.js';
import { topBoundSet } from '../../../src/logic/bound-set.js';
import { getBit, popCount, tableOf } from '../../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { latticeOfPiece } from '../../../src/synthesis/structure/piece.js';
import { findStructure } from '../../../src/synthesis/structure/structure.js';
import { anyFunction } from '../../support/arbitraries.js';

const functionOf = (count, holds) => createFunction(defaultInputNames(count), tableOf(count, holds));
const constructed = async (fn) =>
  (await synthesize(fn, { algorithm: 'local-search', threads: 1, moves: 0 })).lattice;

test('every symmetric function of up to 7 inputs has a grid, whichever inputs are negated', () => {
  const random = seededRandom(1);
  for (let count = 1; count <= 7; count++) {
    for (let values = 1; values < 2 ** (count + 1) - 1; values++) {
      const negated = randomBelow(random, 2 ** count);
      const fn = functionOf(count, (minterm) => (values >> popCount(minterm ^ negated)) & 1);
      expect(verify(symmetricLattice(fn.on, count), fn)).toEqual({ valid: true });
    }
  }
});

test('counting functions get their grid or less', async () => {
  const random = seededRandom(2);
  for (const { fn, known } of [atLeast(6, 11, random), atLeast(9, 12, random), exactly(4, 11, random)])
    expect(areaOf(await constructed(fn))).toBeLessThanOrEqual(known);
});

test('a flat diagram computes its function, and finds the order that keeps a comparison narrow', () => {
  fc.assert(
    fc.property(anyFunction(6, { minInputs: 1 }), ({ inputs, on }) => {
      const fn = createFunction(inputs, on);
      fc.pre(constantValue(fn) === null);
      expect(verify(diagramLattice(on, inputs.length), fn)).toEqual({ valid: true });
    }),
  );
  const greater = functionOf(14, (minterm) => (minterm & 127) > minterm >> 7);
  const lattice = diagramLattice(greater.on, 14);
  expect(verify(lattice, greater)).toEqual({ valid: true });
  expect(lattice.cols).toBeLessThanOrEqual(7);
});

test('a bound set is found exactly when there is one', () => {
  const isBound = (on, count, set) => {
    const minterms = [...Array(2 ** count).keys()];
    const left = (inside) =>
      minterms.map((outside) => Number(getBit(on, (inside & set) | (outside & ~set)))).join('');
    return new Set(minterms.map(left)).size <= 2;
  };
  const random = seededRandom(3);
  const outcomes = new Set();
  for (let turn = 0; turn < 200; turn++) {
    const [inner, outer] = [0, 0].map(() => tableOf(4, () => random() < 0.5));
    const shared = turn % 2 === 0 ? 0 : 4;
    const { inputs, on } = shrinkToSupport(
      functionOf(5, (m) => getBit(outer, (m >> 3) | (m & shared) | (Number(getBit(inner, m & 7)) << 3))),
    );
    const count = inputs.length;
    if (count < 3) continue;
    const exists = [...Array(2 ** count - 1).keys()].some(
      (set) => popCount(set) > 1 && isBound(on, count, set),
    );
    const found = topBoundSet(on, count);
    expect(found !== null).toBe(exists);
    if (found)
      expect(
        isBound(
          on,
          count,
          found.reduce((set, input) => set | (1 << input), 0),
        ),
      ).toBe(true);
    outcomes.add(exists);
  }
  expect(outcomes.size).toBe(2);
});

test('a structure composes into a right lattice of the shape that it promised', () => {
  const readOnces = fc
    .tuple(fc.integer({ min: 2, max: 12 }), fc.nat())
    .map(([count, seed]) => readOnce(count, seededRandom(seed)).fn);
  const twoGroups = fc.nat().map((seed) => {
    const random = seededRandom(seed);
    const values = tableOf(6, () => random() < 0.5);
    return functionOf(9, (minterm) =>
      getBit(values, 8 * popCount(minterm & 0x155) + popCount(~minterm & 0xaa)),
    );
  });
  fc.assert(
    fc.property(fc.oneof(anyFunction(6), readOnces, twoGroups), (fn) => {
      fc.pre(constantValue(fn) === null);
      const piece = findStructure(fn).compose();
      const lattice = latticeOfPiece(piece);
      expect(verify(lattice, fn)).toEqual({ valid: true });
      expect([lattice.rows, lattice.cols]).toEqual([piece.rows, piece.cols]);
    }),
    { numRuns: 120 },
  );
});

test('searching the parts of an inner product beats composing them', async () => {
  const { fn, known } = innerProduct(7, seededRandom(4));
  expect(areaOf(await constructed(fn))).toBeLessThanOrEqual(known);
  const alone = await synthesize(fn, { algorithm: 'disjoint-support', seconds: 1000 });
  const searched = await synthesize(fn, { algorithm: 'local-search', threads: 1, moves: 1e6, seconds: 1000 });
  for (const { lattice } of [alone, searched]) expect(areaOf(lattice)).toBeLessThanOrEqual(250);
});

test("don't-cares do not hide a structure", async () => {
  const care = tableOf(9, (minterm) => popCount(minterm) < 8 || minterm % 3 === 0);
  const fn = createFunction(
    defaultInputNames(9),
    tableOf(9, (minterm) => popCount(minterm) > 4),
    care,
  );
  expect((await synthesize(fn, { algorithm: 'symmetric' })).lattice).toMatchObject({ rows: 9, cols: 9 });
});

test.each([
  ['disjoint-support', 'no disjoint-support decomposition'],
  ['symmetric', 'not symmetric'],
  ['decision-diagram', 'narrow enough'],
])('%s says why it does not apply', async (algorithm, reason) => {
  const random = seededRandom(5);
  await expect(
    synthesize(
      functionOf(10, () => random() < 0.5),
      { algorithm },
    ),
  ).rejects.toMatchObject({
    code: 'NOT_APPLICABLE',
    message: expect.stringContaining(reason),
  });
});
