// Gange, Søndergaard and Stuckey (2014), section 2: lattices side by side with a column of 0 between them
// compute the OR, and stacked with a row of 1 between them, the AND.
import { type Cover, degreeOf } from '../logic/cube.js';
import { AtlasError } from '../support/atlas-error.js';
import { cellsOfCube, ONE, ZERO } from './cell.js';
import { checkCellLimit, filledLattice, type Lattice, type Shape } from './lattice.js';

export function fitsWithin(inner: Shape, outer: Shape): boolean {
  return inner.rows <= outer.rows && inner.cols <= outer.cols;
}

/** Copies a part in at a corner, repeating its last row until it is `height` rows tall. */
function paste(target: Lattice, part: Lattice, top: number, left: number, height: number): void {
  for (let row = 0; row < height; row++) {
    const from = Math.min(row, part.rows - 1) * part.cols;
    const to = (top + row) * target.cols + left;
    for (let col = 0; col < part.cols; col++) target.cells[to + col] = part.cells[from + col];
  }
}

function blank(rows: number, cols: number): Lattice {
  checkCellLimit({ rows, cols }, 'composed');
  return filledLattice(rows, cols, ZERO);
}

/**
 * The same function in a larger shape. New columns are 0. New rows repeat the last one,
 * which opens fewer long paths than rows of 1 would.
 */
export function padLattice(lattice: Lattice, shape: Shape): Lattice {
  if (!fitsWithin(lattice, shape)) {
    throw new AtlasError(
      'BAD_INPUT',
      `A ${lattice.rows}×${lattice.cols} lattice cannot be padded to ${shape.rows}×${shape.cols}.`,
    );
  }
  const padded = blank(shape.rows, shape.cols);
  paste(padded, lattice, 0, 0, shape.rows);
  return padded;
}

/** The parts from left to right, with a column of 0 between neighbours. */
export function orLattices(parts: readonly Lattice[]): Lattice {
  if (parts.length === 0) return filledLattice(1, 1, ZERO);
  const whole = blank(
    parts.reduce((rows, part) => Math.max(rows, part.rows), 0),
    parts.reduce((cols, part) => cols + part.cols + 1, -1),
  );
  let left = 0;
  for (const part of parts) {
    paste(whole, part, 0, left, whole.rows);
    left += part.cols + 1;
  }
  return whole;
}

/** The parts from top to bottom, with a row of 1 between neighbours. */
export function andLattices(parts: readonly Lattice[]): Lattice {
  if (parts.length === 0) return filledLattice(1, 1, ONE);
  const whole = blank(
    parts.reduce((rows, part) => rows + part.rows + 1, -1),
    parts.reduce((cols, part) => Math.max(cols, part.cols), 0),
  );
  let top = 0;
  for (const part of parts) {
    if (top > 0) whole.cells.fill(ONE, (top - 1) * whole.cols, top * whole.cols);
    paste(whole, part, top, 0, part.rows);
    top += part.rows + 1;
  }
  return whole;
}

/** A column per product, with columns of 0 between. Its critical path is the cover's degree. */
export function sumOfProductsLattice(cover: Cover): Lattice {
  checkCellLimit({ rows: degreeOf(cover), cols: 2 * cover.length - 1 }, 'sum-of-products');
  return orLattices(
    cover.map((cube) => {
      const cells = Uint8Array.from(cube.mask === 0 ? [ONE] : cellsOfCube(cube));
      return { rows: cells.length, cols: 1, cells };
    }),
  );
}
