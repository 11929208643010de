import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundFrom, shapeVerdict } from '../../src/lattice/structural-bound.js';
import { theorem4Bound } from '../../src/lattice/theorem4-bound.js';
import { createFunction, defaultInputNames } from '../../src/logic/boolean-function.js';
import { popCount, tableOf } from '../../src/logic/truth-table.js';
import { structuralBound, viewOf } from '../../src/view/view.js';
import { anyFunction } from '../support/arbitraries.js';
import { plantedLattice } from '../support/planted.js';
import {
  fourInputClasses,
  fourInputFunction,
  smallShapes,
  someLatticeFits,
} from '../support/small-lattices.js';

const functionOf = (n, holds) => createFunction(defaultInputNames(n), tableOf(n, holds));
const parity = (n) => functionOf(n, (m) => popCount(m) % 2 === 1);

function expectSound(fn) {
  const facts = viewOf(fn).boundFacts();
  for (const maxDelay of [undefined, 1, 2, 3, 4, 5]) {
    const excluded = smallShapes.filter(
      (shape) => shapeVerdict(facts, [], shape, { maxDelay }) === 'excluded',
    );
    expect(excluded.filter((shape) => someLatticeFits(fn, shape, maxDelay))).toEqual([]);
  }
}

test('no shape is excluded that some small lattice fits', () => {
  for (const [table] of fourInputClasses) expectSound(fourInputFunction(table));
  fc.assert(fc.property(anyFunction(4, { minInputs: 4 }), expectSound), { numRuns: 300 });
});

test("a lattice's own shape is never excluded", () => {
  fc.assert(
    fc.property(plantedLattice(8, 8, 30), ({ fn, shape, maxDelay }) => {
      const facts = JSON.parse(JSON.stringify(viewOf(fn).boundFacts()));
      expect(shapeVerdict(facts, [], shape, { maxDelay })).toBe('open');
      expect(boundFrom(facts, [], { maxDelay }).area).toBeLessThanOrEqual(shape.rows * shape.cols);
    }),
    { numRuns: 300 },
  );
});

test('is never weaker than Theorem 4, and far stronger on parity', () => {
  fc.assert(fc.property(anyFunction(7), (fn) => structuralBound(fn).area >= theorem4Bound(fn).area));
  expect(theorem4Bound(parity(8)).area).toBe(20);
  expect(structuralBound(parity(8)).area).toBeGreaterThan(25);
});

test('constants need one switch', () => {
  for (const value of [false, true])
    expect(
      structuralBound(
        functionOf(0, () => value),
        1,
      ).area,
    ).toBe(1);
});

test('refutations raise the bound, and the reason lists the largest', () => {
  const facts = viewOf(parity(3)).boundFacts();
  expect(boundFrom(facts, [])).toEqual({
    area: 9,
    reason: "Altun and Riedel's Theorem 4, with degree 3 and dual degree 3.",
  });
  expect(
    boundFrom(facts, [
      { rows: 3, cols: 3 },
      { rows: 3, cols: 4 },
      { rows: 4, cols: 3 },
    ]).reason,
  ).toMatch(/^Proved impossible by SAT: 3×4, 4×3\./);
});

test('a proof under a delay limit holds only for its own height, and limits no looser', () => {
  const facts = viewOf(parity(3)).boundFacts();
  const limited = [{ rows: 4, cols: 5, maxDelay: 5 }];
  const verdict = (rows, cols, maxDelay, proofs = limited) =>
    shapeVerdict(facts, proofs, { rows, cols }, { maxDelay });
  expect([verdict(4, 5, 5), verdict(4, 4, 4)]).toEqual(['refuted', 'refuted']);
  expect([verdict(4, 5), verdict(4, 5, 6), verdict(3, 5, 5), verdict(4, 6, 5)]).toEqual(
    Array(4).fill('open'),
  );
  expect(verdict(3, 5, 3, [{ rows: 4, cols: 5 }])).toBe('refuted');
  expect(verdict(6, 5, 5)).toBe('excluded');
  expect(boundFrom(facts, [], { maxDelay: 3 })).toMatchObject({ area: 12, maxDelay: 3 });
  expect(boundFrom(facts, [{ rows: 3, cols: 3, maxDelay: 5 }])).toEqual(boundFrom(facts, []));
  expect(boundFrom(facts, [], { maxDelay: 2 })).toEqual(boundFrom(facts, []));
});
