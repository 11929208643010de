import { expect, test } from 'vitest';
import { buildLattice } from '../../../src/lattice/lattice.js';
import { functionOfLattice } from '../../../src/lattice/verify.js';
import { defaultInputNames } from '../../../src/logic/boolean-function.js';
import { countOnes } from '../../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { SteeredWalk } from '../../../src/synthesis/search/steered-walk.js';

test.each([1, 2, 3])('a sweep asks for every cell of a right lattice, and counts the faults (%i)', (seed) => {
  const random = seededRandom(seed);
  const inputs = defaultInputNames(6);
  const [start, wanted] = [0, 1].map(() => buildLattice(3 + seed, 7, () => randomBelow(random, 14)));
  const fn = functionOfLattice(start, inputs);
  const walk = new SteeredWalk(fn, {}, random);
  walk.setTemperature(0);
  walk.load(start);
  const asked = new Set();
  const choose = (at) => {
    asked.add(at);
    return wanted.cells[at];
  };
  const faults = walk.sweep(choose, { raise: 0, pathRaise: 0, decay: 0 });
  expect(asked).toEqual(new Set(start.cells.keys()));
  expect(faults).toBe(
    countOnes(functionOfLattice(wanted, inputs).on.map((bits, word) => bits ^ fn.on[word])),
  );
});
