// Two products in two columns, with no column of 0 between them.
import { type Cell, cellsOfCube, negateCell, ONE } from '../../lattice/cell.js';
import { type Lattice, latticeOfRows } from '../../lattice/lattice.js';
import type { Cube } from '../../logic/cube.js';
import { popCount } from '../../logic/truth-table.js';

/** The literals of two products. `opposed` are the left one's, which the right one negates. */
export interface PairLiterals {
  readonly common: readonly Cell[];
  readonly opposed: readonly Cell[];
  readonly leftOnly: readonly Cell[];
  readonly rightOnly: readonly Cell[];
}

export function pairLiterals(left: Cube, right: Cube): PairLiterals {
  const differing = left.mask & right.mask & (left.bits ^ right.bits);
  const within = (cube: Cube, mask: number): Cell[] => cellsOfCube({ mask, bits: cube.bits & mask });
  return {
    common: within(left, left.mask & right.mask & ~differing),
    opposed: within(left, differing),
    leftOnly: within(left, left.mask & ~right.mask),
    rightOnly: within(right, right.mask & ~left.mask),
  };
}

export function sharedLiteralCount(left: Cube, right: Cube): number {
  return popCount(left.mask & right.mask & ~(left.bits ^ right.bits));
}

/** The height of `pairLattice`, without building it. */
export function pairHeight(left: Cube, right: Cube): number {
  const common = sharedLiteralCount(left, right);
  const opposed = popCount(left.mask & right.mask) - common;
  const leftOnly = popCount(left.mask & ~right.mask);
  const rightOnly = popCount(right.mask & ~left.mask);
  if (opposed === 0) return Math.max(1, common + leftOnly * rightOnly);
  return Math.max(1, common + leftOnly + rightOnly + (opposed > 1 ? opposed : 0));
}

/** The dual-product lattice of the sum of two products: a row for each clause of that sum. */
export function pairLattice(left: Cube, right: Cube): Lattice {
  const { common, opposed, leftOnly, rightOnly } = pairLiterals(left, right);
  const rows = common.map((literal) => [literal, literal]);
  if (opposed.length === 0) {
    rows.push(...leftOnly.flatMap((first) => rightOnly.map((second) => [first, second])));
  } else {
    rows.push(...leftOnly.map((literal) => [literal, negateCell(opposed[0])]));
    // A ring of implications makes the opposed literals all true or all false.
    if (opposed.length > 1)
      rows.push(...opposed.map((literal, at) => [literal, negateCell(opposed[(at + 1) % opposed.length])]));
    rows.push(...rightOnly.map((literal) => [opposed[0], literal]));
  }
  return latticeOfRows(rows.length > 0 ? rows : [[ONE, ONE]]);
}
