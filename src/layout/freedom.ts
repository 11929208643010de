// What may be changed in a lattice before it is wired.
//
// Read each column as the product of its literals, and each row as their sum. If the products cover
// the on-set and the sums are false all over the off-set, it is a dual-product lattice: on any input
// that matters a whole column conducts or a whole row blocks. That stays true under any order of rows
// and columns, with any cell given any literal that its row and its column share.

import { type Cell, isConstant } from '../lattice/cell.js';
import { buildLattice, type Lattice, transpose } from '../lattice/lattice.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { viewOf } from '../view/view.js';
import { literalsAmong } from './layout.js';

export interface Freedom {
  readonly lattice: Lattice;
  /** Whether rows and columns may be permuted. Any lattice may be turned upside down. */
  readonly rearrangeable: boolean;
  /** The literals that each cell may take, row by row. */
  readonly choices: readonly (readonly Cell[])[];
}

/** A choice for each cell of the original lattice, and the order in which its lines are laid out. */
export interface Arrangement {
  readonly rowOrder: Int32Array;
  readonly colOrder: Int32Array;
  readonly cells: Uint8Array;
}

export function rowsOf({ rows, cols, cells }: Lattice): Uint8Array[] {
  return Array.from({ length: rows }, (_, row) => cells.subarray(row * cols, (row + 1) * cols));
}

export function fixedLattice(lattice: Lattice): Freedom {
  return { lattice, rearrangeable: false, choices: Array.from(lattice.cells, (cell) => [cell]) };
}

export function freedomOf(fn: AnyFunction, lattice: Lattice): Freedom {
  if (lattice.cells.some(isConstant)) return fixedLattice(lattice);
  const sums = rowsOf(lattice).map(literalsAmong);
  const products = rowsOf(transpose(lattice)).map(literalsAmong);
  if (!viewOf(fn).isCoveredBy(products, true) || !viewOf(fn).isCoveredBy(sums, false))
    return fixedLattice(lattice);
  const choices = sums.flatMap((sum) => products.map((product) => product.filter((x) => sum.includes(x))));
  return { lattice, rearrangeable: true, choices };
}

export function arranged({ rowOrder, colOrder, cells }: Arrangement): Lattice {
  const cols = colOrder.length;
  return buildLattice(rowOrder.length, cols, (row, col) => cells[rowOrder[row] * cols + colOrder[col]]);
}

/** The lattice as arranged, and the choices of its cells in their new places. */
export function rearranged({ choices }: Freedom, arrangement: Arrangement): Freedom {
  return { lattice: arranged(arrangement), rearrangeable: true, choices: permuted(choices, arrangement) };
}

export function permuted<Item>(
  items: readonly Item[],
  { rowOrder, colOrder }: Omit<Arrangement, 'cells'>,
): Item[] {
  return [...rowOrder].flatMap((row) => Array.from(colOrder, (col) => items[row * colOrder.length + col]));
}

export function upsideDown({ rows, cols, cells }: Lattice): Lattice {
  return buildLattice(rows, cols, (row, col) => cells[(rows - 1 - row) * cols + col]);
}
