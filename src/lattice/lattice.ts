import { checkAtMost } from '../support/atlas-error.js';
import { frontOf } from '../support/front.js';
import { type Cell, cellName, inputOf, isConstant, ZERO } from './cell.js';

/** The most switches in a lattice that is built, read or stored. */
export const MAX_CELLS = 1 << 20;

/** A lattice's height and width. */
export interface Shape {
  readonly rows: number;
  readonly cols: number;
}

/** A grid of switches, row by row. Its literals index the inputs of the function that it is for. */
export interface Lattice extends Shape {
  readonly cells: Uint8Array;
}

/** Cells to show, which may name more inputs than a byte can. */
export interface AnyGrid extends Shape {
  readonly cells: Uint8Array | Uint32Array;
}

/** Rows × columns. */
export function areaOf(shape: Shape): number {
  return shape.rows * shape.cols;
}

/** Refuses a shape past `MAX_CELLS`. `what` names the lattice in the message. */
export function checkCellLimit(shape: Shape, what: string): void {
  const size = `${shape.rows}×${shape.cols}`;
  checkAtMost(
    areaOf(shape),
    MAX_CELLS,
    `The ${what} lattice is ${size}, past the limit of ${MAX_CELLS} cells.`,
  );
}

export function filledLattice(rows: number, cols: number, cell: Cell = ZERO): Lattice {
  return { rows, cols, cells: new Uint8Array(rows * cols).fill(cell) };
}

export function buildLattice(
  rows: number,
  cols: number,
  cellAt: (row: number, col: number) => Cell,
): Lattice {
  const cells = new Uint8Array(rows * cols).map((_, at) => cellAt(Math.floor(at / cols), at % cols));
  return { rows, cols, cells };
}

/** The rows go from the top, and must be equally long. */
export function latticeOfRows(rows: readonly (readonly Cell[])[]): Lattice {
  return buildLattice(rows.length, rows[0].length, (row, col) => rows[row][col]);
}

export function transpose({ rows, cols, cells }: Lattice): Lattice {
  return buildLattice(cols, rows, (row, col) => cells[col * cols + row]);
}

/** Puts `replacements[i]` wherever input i stands, and its negation wherever ¬i does. */
export function substituteInputs(lattice: Lattice, replacements: readonly Cell[]): Lattice {
  const cells = lattice.cells.map((cell) =>
    isConstant(cell) ? cell : replacements[inputOf(cell)] ^ (cell & 1),
  );
  return { rows: lattice.rows, cols: lattice.cols, cells };
}

/** The rows, with each cell as `cellName` spells it. */
export function namedCells({ rows, cols, cells }: AnyGrid, inputs: readonly string[]): string[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(cells.subarray(row * cols, (row + 1) * cols), (cell) => cellName(cell, inputs)),
  );
}

/** Those that hold no other, the least first. */
export function shapeFront<Item extends Shape>(items: readonly Item[]): Item[] {
  const front = new Set(frontOf(items, [({ rows }) => rows, ({ cols }) => cols]));
  return items.filter((item) => front.delete(item)).sort((a, b) => areaOf(a) - areaOf(b));
}
