import { buildLattice, type Lattice, type Shape, transpose } from '../../lattice/lattice.js';
import type { Layout } from '../layout.js';

export type Side = keyof Shape;

/** For each row and each column of a copy, the line of the original that it shows. */
export type Lines = Readonly<Record<Side, readonly number[]>>;

export const SIDES: readonly Side[] = ['rows', 'cols'];

export function linesOf({ rows, cols }: Shape): Lines {
  return { rows: [...Array(rows).keys()], cols: [...Array(cols).keys()] };
}

/** A line beside a copy of itself leaves the function as it is, and frees sites for wires. */
export function withRepeat(lines: Lines, side: Side, index: number): Lines {
  return { ...lines, [side]: lines[side].toSpliced(index, 0, lines[side][index]) };
}

export function without(lines: Lines, side: Side, index: number): Lines {
  return { ...lines, [side]: lines[side].toSpliced(index, 1) };
}

/** A line of the original for each time that it is repeated. */
export function repeatsIn(lines: readonly number[]): number[] {
  return lines.filter((line, index) => lines[index - 1] === line);
}

export function latticeOfLines({ cols, cells }: Lattice, lines: Lines): Lattice {
  return buildLattice(
    lines.rows.length,
    lines.cols.length,
    (row, col) => cells[lines.rows[row] * cols + lines.cols[col]],
  );
}

function withoutRepeats(lattice: Lattice): Lattice {
  const distinctRows = ({ rows, cols, cells }: Lattice): number[] =>
    [...Array(rows).keys()].filter(
      (row) =>
        row === 0 ||
        cells
          .subarray(row * cols, (row + 1) * cols)
          .some((cell, col) => cell !== cells[(row - 1) * cols + col]),
    );
  return latticeOfLines(lattice, { rows: distinctRows(lattice), cols: distinctRows(transpose(lattice)) });
}

/** Do they differ only in how often lines are repeated, and is the copy no smaller? */
export function isStretchOf(original: Lattice, copy: Lattice): boolean {
  if (copy.rows < original.rows || copy.cols < original.cols) return false;
  const [a, b] = [original, copy].map(withoutRepeats);
  return a.rows === b.rows && a.cols === b.cols && a.cells.every((cell, at) => cell === b.cells[at]);
}

/** Its wiring is only a start for a router, unless no line is left out. */
export function layoutOfLines({ lattice, layers }: Layout, lines: Lines): Layout {
  return {
    lattice: latticeOfLines(lattice, lines),
    layers: layers.map((cells) => latticeOfLines({ ...lattice, cells }, lines).cells),
  };
}
