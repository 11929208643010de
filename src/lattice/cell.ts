import type { AnyCube } from '../logic/cube.js';
import { bitOf, type Minterm } from '../logic/wide-function.js';

/** What drives a switch: 0, 1, 2 + 2i for input i, or 3 + 2i for its negation. */
export type Cell = number;

/** A switch that is always off. */
export const ZERO: Cell = 0;
/** A switch that is always on. */
export const ONE: Cell = 1;

/** The cell that an input drives, counted from 0. */
export function literalCell(input: number, negated: boolean = false): Cell {
  return 2 + 2 * input + Number(negated);
}

export function isConstant(cell: Cell): boolean {
  return cell < 2;
}

export function inputOf(literal: Cell): number {
  return (literal >> 1) - 1;
}

export function isNegated(literal: Cell): boolean {
  return (literal & 1) === 1;
}

/** Also swaps the constants. */
export function negateCell(cell: Cell): Cell {
  return cell ^ 1;
}

export function isOnAt(cell: Cell, minterm: Minterm): boolean {
  return isConstant(cell) ? cell === ONE : bitOf(minterm, inputOf(cell)) !== isNegated(cell);
}

/** `x3`, `!x3`, `0` or `1`. */
export function cellName(cell: Cell, inputs: readonly string[]): string {
  if (isConstant(cell)) return String(cell);
  return `${isNegated(cell) ? '!' : ''}${inputs[inputOf(cell)]}`;
}

export function cellsOfCube(cube: AnyCube): Cell[] {
  if (!('mask' in cube)) return cube.map((signal) => signal + 2);
  const cells: Cell[] = [];
  for (let input = 0; cube.mask >>> input !== 0; input++) {
    if ((cube.mask >>> input) & 1) cells.push(literalCell(input, ((cube.bits >>> input) & 1) === 0));
  }
  return cells;
}
