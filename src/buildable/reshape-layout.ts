// Brings a layout to another shape with little harm to its function. Its wires move with the cells under them.

import { buildLattice, type Lattice, type Shape } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import {
  latticeOfLines,
  layoutOfLines,
  linesOf,
  SIDES,
  type Side,
  withRepeat,
} from '../layout/stretch/lines.js';
import { leastBy } from '../support/front.js';
import { type Random, randomBelow } from '../support/random.js';
import { shrunk } from '../synthesis/search/reshape.js';
import { TUNING } from './tuning.js';

type Harm = (lattice: Lattice) => number;

/** Each repeat is the least harmful of `tries`. */
function withRepeats(from: Layout, shape: Shape, tries: number, harm: Harm, random: Random): Layout {
  let lines = linesOf(from.lattice);
  for (const side of SIDES) {
    while (lines[side].length < shape[side]) {
      const choices = Array.from({ length: tries }, () =>
        withRepeat(lines, side, randomBelow(random, lines[side].length)),
      );
      lines = leastBy(choices, (each) => (tries > 1 ? harm(latticeOfLines(from.lattice, each)) : 0));
    }
  }
  return layoutOfLines(from, lines);
}

/** The search cuts its seams from a grid of line numbers, which then says where each cell and site comes from. */
function withoutSeams(
  { lattice, layers }: Layout,
  side: Side,
  length: number,
  harm: Harm,
  random: Random,
): Layout {
  const numbers = buildLattice(lattice.rows, lattice.cols, (row, col) => (side === 'rows' ? row : col));
  const pick = (kept: Lattice, cells: Uint8Array): Lattice => {
    // A cell holds only the low byte of its number, but the numbers rise along the side.
    const last = new Int32Array(side === 'rows' ? kept.cols : kept.rows);
    return buildLattice(kept.rows, kept.cols, (row, col) => {
      const across = side === 'rows' ? col : row;
      last[across] += (kept.cells[row * kept.cols + col] - last[across]) & 255;
      return cells[side === 'rows' ? last[across] * lattice.cols + col : row * lattice.cols + last[across]];
    });
  };
  const kept = shrunk(numbers, side, length, TUNING.bends, (each) => harm(pick(each, lattice.cells)), random);
  return { lattice: pick(kept, lattice.cells), layers: layers.map((sites) => pick(kept, sites).cells) };
}

/** Only a delay limit minds a repeat, so without one they fall at random. */
export function reshapeLayout(
  from: Layout,
  shape: Shape,
  isDelayLimited: boolean,
  harm: Harm,
  random: Random,
): Layout {
  return SIDES.reduce(
    (layout, side) =>
      layout.lattice[side] > shape[side] ? withoutSeams(layout, side, shape[side], harm, random) : layout,
    withRepeats(from, shape, isDelayLimited ? TUNING.repeatsTried : 1, harm, random),
  );
}
