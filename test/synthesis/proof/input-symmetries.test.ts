import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOnAt } from '../../../src/lattice/cell.js';
import { getBit } from '../../../src/logic/truth-table.js';
import { inputSymmetries } from '../../../src/view/input-symmetries.js';
import '../../support/arbitraries.js';
import { fourInputFunction } from '../../support/small-lattices.js';

const MINTERMS = [...Array(16).keys()];
const valueAt = ({ on, care }, minterm) => (getBit(care, minterm) ? getBit(on, minterm) : null);
const imageOf = (minterm, symmetry) =>
  symmetry.reduce((image, literal, input) => image | (Number(isOnAt(literal, minterm)) << input), 0);

// A parity of three or four inputs looks the same from any two, so only the full check can tell it from its image.
const regularTable = fc.constantFrom(0, 0xffff, 0x9696, 0x6996, 0xc33c, 0x8888, 0xff00, 0x8000, 0xfee8);

test("a symmetry keeps the on-set, the off-set and the don't-cares", () => {
  let found = 0;
  fc.assert(
    fc.property(regularTable, regularTable, fc.boolean(), (first, second, swapped) => {
      const rest = second & ~first;
      const fn = fourInputFunction(swapped ? rest : first, first | rest);
      for (const symmetry of inputSymmetries(fn)) {
        found++;
        expect(MINTERMS.map((minterm) => valueAt(fn, imageOf(minterm, symmetry)))).toEqual(
          MINTERMS.map((minterm) => valueAt(fn, minterm)),
        );
      }
    }),
    { numRuns: 300 },
  );
  expect(found).toBeGreaterThan(300);
});
