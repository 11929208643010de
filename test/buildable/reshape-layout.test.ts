import { expect, test } from 'vitest';
import { reshapeLayout } from '../../src/buildable/reshape-layout.js';
import { buildLattice } from '../../src/lattice/lattice.js';
import { seededRandom } from '../../src/support/random.js';

test.each([
  [
    { rows: 6, cols: 7 },
    { rows: 4, cols: 9 },
  ],
  [
    { rows: 6, cols: 7 },
    { rows: 7, cols: 5 },
  ],
  [
    { rows: 2, cols: 300 },
    { rows: 2, cols: 299 },
  ],
])('from %j to %j, wires move with their cells and both keep their order', ({ rows, cols }, shape) => {
  const random = seededRandom(1);
  const lattice = buildLattice(rows, cols, (row, col) => row + (col >> 1));
  const from = { lattice, layers: [lattice.cells.map((cell) => cell + 1)] };
  const reshaped = reshapeLayout(from, shape, false, random, random);
  const { cells } = reshaped.lattice;
  expect(reshaped.lattice).toMatchObject(shape);
  expect(reshaped.layers).toEqual([cells.map((cell) => cell + 1)]);
  const isStep = (cell, at) => at % shape.cols === 0 || Math.abs(cell - cells[at - 1]) <= 3;
  expect(cells.every(isStep)).toBe(true);
});
