// Altun and Riedel (2012), section 2: a column per product of f, a row per product of its dual,
// and in each cell a literal that the two share.
import type { Cube } from '../logic/cube.js';
import type { IsopPair } from '../logic/isop.js';
import { AtlasError } from '../support/atlas-error.js';
import { type Cell, cellsOfCube, ONE, ZERO } from './cell.js';
import { buildLattice, filledLattice, type Lattice, MAX_CELLS } from './lattice.js';

/** The literals that may drive the cell where two products cross. */
export function sharedLiterals(product: Cube, dualProduct: Cube): Cell[] {
  const mask = product.mask & dualProduct.mask & ~(product.bits ^ dualProduct.bits);
  return cellsOfCube({ mask, bits: product.bits & mask });
}

export function dualProductLattice({ cover, dualCover }: IsopPair): Lattice {
  if (cover.length === 0) return filledLattice(1, 1, ZERO);
  if (dualCover.length === 0) return filledLattice(1, 1, ONE);
  if (cover.length * dualCover.length > MAX_CELLS) {
    const size = `${dualCover.length}×${cover.length}`;
    throw new AtlasError(
      'LIMIT_EXCEEDED',
      `The dual-product lattice is ${size}, past the limit of ${MAX_CELLS} cells.`,
    );
  }
  return buildLattice(
    dualCover.length,
    cover.length,
    (row, col) => sharedLiterals(cover[col], dualCover[row])[0],
  );
}
