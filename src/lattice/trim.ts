import type { BooleanFunction } from '../logic/boolean-function.js';
import { areaOf, type Lattice } from './lattice.js';
import { LatticeEvaluator } from './lattice-evaluator.js';
import { verifyByTable } from './verify.js';

/** A few milliseconds, since every import pays it. */
const DEFAULT_TRIM_WORK: number = 400_000;
/** Copying and splitting a lattice, per cell, in the verifier's steps. */
const SETUP_WORK: number = 8;

function withoutRow({ rows, cols, cells }: Lattice, row: number): Lattice {
  const kept = cells.slice(0, -cols);
  kept.set(cells.subarray((row + 1) * cols), row * cols);
  return { rows: rows - 1, cols, cells: kept };
}

function withoutColumn({ rows, cols, cells }: Lattice, col: number): Lattice {
  return { rows, cols: cols - 1, cells: cells.filter((_, site) => site % cols !== col) };
}

/** Deletes the rows and columns that the function does not need, one at a time while `work` lasts. */
export function trimLattice(
  lattice: Lattice,
  fn: BooleanFunction,
  work: number = DEFAULT_TRIM_WORK,
): Lattice {
  let tries = work / (new LatticeEvaluator(lattice, fn.inputs.length).work + SETUP_WORK * areaOf(lattice));
  let trimmed = lattice;
  for (const [side, without] of [
    ['cols', withoutColumn],
    ['rows', withoutRow],
  ] as const) {
    for (let line = trimmed[side] - 1; line >= 0 && trimmed[side] > 1 && tries >= 1; line--, tries--) {
      const smaller = without(trimmed, line);
      if (verifyByTable(smaller, fn).valid) trimmed = smaller;
    }
  }
  return trimmed;
}
