// Brings a lattice to another shape with as little harm as is quick to find.
import { buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import { type Random, randomBelow } from '../../support/random.js';

type Side = keyof Shape;

/** Cells that may be evaluated in choosing the lines to delete. */
const EFFORT: number = 100_000;

function withLines(lattice: Lattice, side: Side, lines: readonly number[]): Lattice {
  const { rows, cols, cells } = lattice;
  return side === 'rows'
    ? buildLattice(lines.length, cols, (row, col) => cells[lines[row] * cols + col])
    : buildLattice(rows, lines.length, (row, col) => cells[row * cols + lines[col]]);
}

/** Spreads the lines evenly. A line repeated beside itself leaves the function as it is. */
export function stretched(lattice: Lattice, side: Side, length: number, random: Random): Lattice {
  const offset = random();
  const lines = Array.from({ length }, (_, line) => Math.floor(((line + offset) * lattice[side]) / length));
  return withLines(lattice, side, lines);
}

/** Deletes lines one at a time, each the least harmful of those tried. */
export function shrunk(
  lattice: Lattice,
  side: Side,
  length: number,
  harm: (lattice: Lattice) => number,
  random: Random,
): Lattice {
  const tries = Math.floor(EFFORT / (lattice.cells.length * (lattice[side] - length)));
  if (tries < 2) return stretched(lattice, side, length, random);
  let kept = lattice;
  while (kept[side] > length) {
    const whole = kept;
    const lines = [...Array(whole[side]).keys()];
    const first = randomBelow(random, lines.length);
    let least = Number.POSITIVE_INFINITY;
    for (let turn = 0; turn < Math.min(tries, lines.length); turn++) {
      const smaller = withLines(whole, side, lines.toSpliced((first + turn) % lines.length, 1));
      const cost = harm(smaller);
      if (cost < least) [kept, least] = [smaller, cost];
    }
  }
  return kept;
}
