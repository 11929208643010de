import fc from 'fast-check';
import { expect, test } from 'vitest';
import { functionByLabel, hasFunction } from '../../bench/support/functions.js';
import { cellsOfCube } from '../../src/lattice/cell.js';
import { dualProductLattice } from '../../src/lattice/dual-product.js';
import { areaOf } from '../../src/lattice/lattice.js';
import { dual, offSet } from '../../src/logic/boolean-function.js';
import { isop, isopPair } from '../../src/logic/isop.js';
import { minatoMorreale } from '../../src/logic/minato-morreale.js';
import { mintermsOf } from '../../src/logic/truth-table.js';
import { publishedLattices, publishedLayouts } from '../../src/suites/published.js';
import { anyFunction } from '../support/arbitraries.js';
import { lacksShared } from '../support/outside.js';

function cubeHolds(cube, minterm) {
  return (minterm & cube.mask) === cube.bits;
}

/** The literals that may drive the cell where two products cross. */
function sharedLiterals(product, dualProduct) {
  const mask = product.mask & dualProduct.mask & ~(product.bits ^ dualProduct.bits);
  return cellsOfCube({ mask, bits: product.bits & mask });
}

const holds = (cover, minterm) => cover.some((cube) => cubeHolds(cube, minterm));
const covers = (cover, fn) =>
  mintermsOf(fn.on).every((m) => holds(cover, m)) && !mintermsOf(offSet(fn)).some((m) => holds(cover, m));

test.each([isop, minatoMorreale])(
  'a cover is right, and can lose no product and no literal (%#)',
  (minimise) => {
    fc.assert(
      fc.property(anyFunction(7, { minInputs: 0 }), (fn) => {
        const cover = minimise(fn);
        const off = mintermsOf(offSet(fn));
        expect(covers(cover, fn)).toBe(true);
        for (const [at, { mask, bits }] of cover.entries()) {
          expect(covers(cover.toSpliced(at, 1), fn)).toBe(false);
          const literals = fn.inputs.map((_, input) => 1 << input).filter((bit) => mask & bit);
          expect(literals.every((bit) => off.some((m) => cubeHolds({ mask, bits: bits ^ bit }, m)))).toBe(
            true,
          );
        }
      }),
    );
  },
);

test("in a pair every two products share a literal, whatever the don't-cares", () => {
  fc.assert(
    fc.property(anyFunction(7), (fn) => {
      const { cover, dualCover } = isopPair(fn);
      expect(covers(cover, fn) && covers(dualCover, dual(fn))).toBe(true);
      expect(cover.every((a) => dualCover.every((b) => sharedLiterals(a, b).length > 0))).toBe(true);
    }),
  );
});

function shareOfPublishedArea(table) {
  const rows = table.filter((row) => hasFunction(row.function));
  const lattices = rows.map((row) => dualProductLattice(isopPair(functionByLabel(row.function))));
  const total = (shapes) => shapes.reduce((sum, shape) => sum + areaOf(shape), 0);
  expect(rows.length).toBeGreaterThan(20);
  return total(lattices) / total(rows);
}

test.skipIf(lacksShared).each(['altun-riedel-2012', 'gange-2014'])(
  'dual-product areas total within 5 percent of those in %s',
  (source) => {
    const table = publishedLattices().filter(
      (row) => row.algorithm === 'dual-product' && row.source === source,
    );
    expect(Math.abs(shareOfPublishedArea(table) - 1)).toBeLessThan(0.05);
  },
);

test.skipIf(lacksShared)("with don't-cares they total at most 5% over those of Bernasconi et al.", () => {
  const table = publishedLayouts().filter((row) => row.algorithm === 'greedy-beam');
  expect(shareOfPublishedArea(table)).toBeLessThan(1.05);
});
