// Altun and Riedel (2012), section 2: a column per product of f, a row per product of its dual,
// and in each cell a literal that the two share.
import type { Cube } from '../logic/cube.js';
import type { IsopPair } from '../logic/isop.js';
import { lowestBit } from '../logic/truth-table.js';
import { type Cell, cellsOfCube, literalCell, ONE, ZERO } from './cell.js';
import { buildLattice, checkCellLimit, filledLattice, type Lattice } from './lattice.js';

function sharedMask(a: Cube, b: Cube): number {
  return a.mask & b.mask & ~(a.bits ^ b.bits);
}

/** The literals that may drive the cell where two products cross. */
export function sharedLiterals(product: Cube, dualProduct: Cube): Cell[] {
  const mask = sharedMask(product, dualProduct);
  return cellsOfCube({ mask, bits: product.bits & mask });
}

export function dualProductLattice({ cover, dualCover }: IsopPair): Lattice {
  if (cover.length === 0) return filledLattice(1, 1, ZERO);
  if (dualCover.length === 0) return filledLattice(1, 1, ONE);
  checkCellLimit({ rows: dualCover.length, cols: cover.length }, 'dual-product');
  return buildLattice(dualCover.length, cover.length, (row, col) => {
    const input = lowestBit(sharedMask(cover[col], dualCover[row]));
    return literalCell(input, ((cover[col].bits >>> input) & 1) === 0);
  });
}
