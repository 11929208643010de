import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offSet } from '../../src/logic/boolean-function.js';
import { coverTable, degreeOf } from '../../src/logic/cube.js';
import { leastDegree, leastDegreeCover } from '../../src/logic/least-degree.js';
import { and, mintermsOf, popCount } from '../../src/logic/truth-table.js';
import { anyFunction } from '../support/arbitraries.js';

function plainLeastDegree(fn) {
  const off = mintermsOf(offSet(fn));
  const masks = [...Array(2 ** fn.inputs.length).keys()];
  const needs = (m) => Math.min(...masks.filter((mask) => off.every((z) => (z ^ m) & mask)).map(popCount));
  return Math.max(0, ...mintermsOf(fn.on).map(needs));
}

test('the least degree is that of trying every cube, and a cover reaches it', () => {
  const sparser = (fn) => {
    const care = fn.care.map((word) => word & Math.imul(word, 0x9e3779b1));
    return { ...fn, on: and(fn.on, care), care };
  };
  fc.assert(
    fc.property(fc.oneof(anyFunction(6, { minInputs: 0 }), anyFunction(7).map(sparser)), (fn) => {
      const cover = leastDegreeCover(fn);
      expect(leastDegree(fn)).toBe(plainLeastDegree(fn));
      expect(degreeOf(cover)).toBe(plainLeastDegree(fn));
      expect(and(coverTable(cover, fn.inputs.length), fn.care)).toEqual(fn.on);
    }),
    { numRuns: 300 },
  );
});
