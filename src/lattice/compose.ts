// Gange, Søndergaard and Stuckey (2014), section 2: lattices side by side with a column of 0 between them
// compute the OR, and stacked with a row of 1 between them, the AND.

import { type AnyCover, degreeOf } from '../logic/cube.js';
import { badInput } from '../support/atlas-error.js';
import { type Cell, cellsOfCube, negateCell, ONE, ZERO } from './cell.js';
import { buildLattice, checkCellLimit, filledLattice, type Lattice, type Shape } from './lattice.js';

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
  if (!fitsWithin(lattice, shape))
    throw badInput(
      `A ${lattice.rows}×${lattice.cols} lattice cannot be padded to ${shape.rows}×${shape.cols}.`,
    );
  const padded = blank(shape.rows, shape.cols);
  paste(padded, lattice, 0, 0, shape.rows);
  return padded;
}

/** The parts in order, with one line between neighbours: a cell from `lines` while they last, then `filler`. */
function interleave(parts: readonly Lattice[], lines: readonly Cell[], filler: Cell): (Lattice | Cell)[] {
  const pieces: (Lattice | Cell)[] = lines.slice(Math.max(0, parts.length - 1));
  for (const [at, part] of parts.entries()) {
    if (at > 0) pieces.push(lines[at - 1] ?? filler);
    pieces.push(part);
  }
  return pieces.length > 0 ? pieces : [filler];
}

function sideOf(piece: Lattice | Cell, side: keyof Shape): number {
  return typeof piece === 'number' ? 1 : piece[side];
}

/**
 * The OR of the parts, from left to right with a column of 0 between neighbours. Each of `literals` joins the
 * OR as a whole column, which separates as well as 0 does and so takes the place of one.
 */
export function orLattices(parts: readonly Lattice[], literals: readonly Cell[] = []): Lattice {
  const pieces = interleave(parts, literals, ZERO);
  const whole = blank(
    pieces.reduce<number>((rows, piece) => Math.max(rows, sideOf(piece, 'rows')), 0),
    pieces.reduce<number>((cols, piece) => cols + sideOf(piece, 'cols'), 0),
  );
  let left = 0;
  for (const piece of pieces) {
    if (typeof piece !== 'number') paste(whole, piece, 0, left, whole.rows);
    else for (let row = 0; row < whole.rows; row++) whole.cells[row * whole.cols + left] = piece;
    left += sideOf(piece, 'cols');
  }
  return whole;
}

/** The AND of the parts, from top to bottom with a row of 1 between neighbours. `literals` join as whole rows. */
export function andLattices(parts: readonly Lattice[], literals: readonly Cell[] = []): Lattice {
  const pieces = interleave(parts, literals, ONE);
  const whole = blank(
    pieces.reduce<number>((rows, piece) => rows + sideOf(piece, 'rows'), 0),
    pieces.reduce<number>((cols, piece) => Math.max(cols, sideOf(piece, 'cols')), 0),
  );
  let top = 0;
  for (const piece of pieces) {
    if (typeof piece !== 'number') paste(whole, piece, top, 0, piece.rows);
    else whole.cells.fill(piece, top * whole.cols, (top + 1) * whole.cols);
    top += sideOf(piece, 'rows');
  }
  return whole;
}

/**
 * The complement, (2·cols − 1)×(3·rows − 2). A cut through the lattice may move diagonally, so each negated
 * cell is three wide, and the rows between hold blocks of 1 that join it to its diagonal neighbours.
 * The paper's two outer columns are not needed.
 */
export function complementLattice({ rows, cols, cells }: Lattice): Lattice {
  checkCellLimit({ rows: 2 * cols - 1, cols: 3 * rows - 2 }, 'complement');
  return buildLattice(2 * cols - 1, 3 * rows - 2, (row, col) => {
    if (row % 2 === 0) return negateCell(cells[Math.floor((col + 1) / 3) * cols + row / 2]);
    return col % 3 === 0 && rows > 1 ? ZERO : ONE;
  });
}

/** A column per product, with columns of 0 between. Its critical path is the cover's degree. */
export function sumOfProductsLattice(cover: AnyCover): Lattice {
  checkCellLimit({ rows: degreeOf(cover), cols: 2 * cover.length - 1 }, 'sum-of-products');
  return orLattices(cover.map((cube) => andLattices([], cellsOfCube(cube))));
}
