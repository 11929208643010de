import { expect, test } from 'vitest';
import { planted } from '../../../bench/support/structured-functions.js';
import { padLattice } from '../../../src/lattice/compose.js';
import { dualProductLattice } from '../../../src/lattice/dual-product.js';
import { areaOf, buildLattice } from '../../../src/lattice/lattice.js';
import { functionOfLattice } from '../../../src/lattice/verify.js';
import { createFunction, defaultInputNames, valueAt } from '../../../src/logic/boolean-function.js';
import { isopPair } from '../../../src/logic/isop.js';
import { tableOf } from '../../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { Kernel } from '../../../src/synthesis/search/kernel.js';
import { shrunk } from '../../../src/synthesis/search/reshape.js';
import { Searcher } from '../../../src/synthesis/search/searcher.js';
import { tableSpecification } from '../../../src/view/table-specification.js';
import { verify } from '../../../src/view/view.js';

test.each([
  ['tall', { rows: 900, cols: 100 }, false],
  ['wide', { rows: 60, cols: 9000 }, false],
  ['tall', { rows: 900, cols: 100 }, true],
])('a hopelessly %s start does not hold the search back', (_, shape, isPatient) => {
  const { fn } = planted(6, 11, seededRandom(1));
  const start = padLattice(dualProductLattice(isopPair(fn)), shape);
  const searcher = new Searcher({
    specification: tableSpecification(fn),
    start,
    seed: 1,
    isPatient,
    isOpen: () => true,
  });
  while (areaOf(searcher.best) > 60 && searcher.moves < 5e6)
    expect(searcher.takeTurn(Infinity)).not.toBe('exhausted');
  expect(areaOf(searcher.best)).toBeLessThanOrEqual(60);
  expect(verify(searcher.best, fn)).toEqual({ valid: true });
});

test('a seam bends to where the spare cells are', () => {
  const spare = [2, 2, 3, 4, 4, 3];
  const lattice = buildLattice(6, 7, (row, col) => Number(col !== spare[row]));
  const harm = ({ cells }) => cells.filter((cell) => cell === 0).length;
  expect(harm(shrunk(lattice, 'cols', 6, 0, harm, seededRandom(1)))).toBe(4);
  expect(harm(shrunk(lattice, 'cols', 6, 400, harm, seededRandom(1)))).toBe(0);
});

test('a table gives only true examples, and misses no wrong minterm', () => {
  const random = seededRandom(2);
  const lattice = buildLattice(5, 6, () => 2 + randomBelow(random, 32));
  const inputs = defaultInputNames(16);
  const { on } = functionOfLattice(lattice, inputs);
  const kernel = new Kernel(16, 1);
  kernel.setMinterm(0, 0, false);
  kernel.load(lattice);
  const care = tableOf(16, (minterm) => minterm % 5 !== 0);
  for (const minterm of [1, 40_000, 40_001, 65_534]) {
    const flipped = on.with(minterm >> 5, on[minterm >> 5] ^ (1 << (minterm & 31)));
    const fn = createFunction(inputs, flipped, care);
    const specification = tableSpecification(fn);
    const value = valueAt(fn, minterm);
    expect(specification.counterexamples(kernel, 4, true, random)).toEqual(
      value === null ? [] : [{ minterm, value }],
    );
    for (let turn = 0; turn < 100; turn++) {
      const example = specification.sample(random);
      if (example) expect(example.value).toBe(valueAt(fn, example.minterm));
    }
  }
});
