import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dualProductLattice } from '../../src/lattice/dual-product.js';
import { functionOfLattice } from '../../src/lattice/verify.js';
import { defaultInputNames, valueAt } from '../../src/logic/boolean-function.js';
import { isopPair } from '../../src/logic/isop.js';
import { tableOf } from '../../src/logic/truth-table.js';
import { verify } from '../../src/view/view.js';
import { anyFunction, anyLattice, conducts } from '../support/arbitraries.js';

test('the function of a lattice is what a plain flood finds', () => {
  fc.assert(
    fc.property(anyLattice(7, 7), (lattice) => {
      expect(functionOfLattice(lattice, defaultInputNames(7)).on).toEqual(
        tableOf(7, (m) => conducts(lattice, m)),
      );
    }),
  );
});

test('a counterexample is the first cared-for input where they differ', () => {
  fc.assert(
    fc.property(anyFunction(3, { minInputs: 3 }), anyLattice(3, 3), (fn, lattice) => {
      const wrong = [...Array(8).keys()].find((m) => valueAt(fn, m) === !conducts(lattice, m));
      expect(verify(lattice, fn)).toEqual(
        wrong === undefined
          ? { valid: true }
          : { valid: false, counterexample: wrong, expected: valueAt(fn, wrong) },
      );
    }),
    { numRuns: 500 },
  );
});

test('the dual-product lattice of any function is valid', () => {
  fc.assert(fc.property(anyFunction(7), (fn) => verify(dualProductLattice(isopPair(fn)), fn).valid));
});
