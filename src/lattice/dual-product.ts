// Altun and Riedel (2012), section 2: a column per product of f, a row per product of its dual,
// and in each cell a literal that the two share.
import type { AnyCover } from '../logic/cube.js';
import type { IsopPair } from '../logic/isop.js';
import { type Cell, cellsOfCube, ONE, ZERO } from './cell.js';
import { buildLattice, checkCellLimit, filledLattice, type Lattice } from './lattice.js';

/** A column for each product of the function, and a row for each of its dual's. */
export function dualProductLattice({
  cover,
  dualCover,
}: Readonly<Record<keyof IsopPair, AnyCover>>): Lattice {
  if (cover.length === 0) return filledLattice(1, 1, ZERO);
  if (dualCover.length === 0) return filledLattice(1, 1, ONE);
  checkCellLimit({ rows: dualCover.length, cols: cover.length }, 'dual-product');
  const products = cover.map(cellsOfCube);
  const sums = dualCover.map((cube) => {
    const isHeld = new Uint8Array(256);
    for (const cell of cellsOfCube(cube)) isHeld[cell] = 1;
    return isHeld;
  });
  return buildLattice(
    sums.length,
    products.length,
    (row, col) => products[col].find((cell) => sums[row][cell]) as Cell,
  );
}
