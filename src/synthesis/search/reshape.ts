// Brings a lattice to another shape with as little harm as is quick to find.
import { buildLattice, type Lattice, type Shape, transpose } from '../../lattice/lattice.js';
import { type Random, randomBelow } from '../../support/random.js';

type Side = keyof Shape;
type Harm = (lattice: Lattice) => number;

/** For each row, the column of the cell that it loses. */
type Seam = readonly number[];

/** Cells that may be evaluated in choosing the lines to delete. */
const EFFORT: number = 100_000;

/** Spreads the lines evenly. A line repeated beside itself leaves the function as it is. */
export function stretched(lattice: Lattice, side: Side, length: number, random: Random): Lattice {
  const { rows, cols, cells } = lattice;
  const offset = random();
  const source = (line: number): number => Math.floor(((line + offset) * lattice[side]) / length);
  return side === 'rows'
    ? buildLattice(length, cols, (row, col) => cells[source(row) * cols + col])
    : buildLattice(rows, length, (row, col) => cells[row * cols + source(col)]);
}

function withoutSeam({ rows, cols, cells }: Lattice, seam: Seam): Lattice {
  const kept = new Uint8Array(rows * (cols - 1));
  for (let row = 0, to = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++) if (col !== seam[row]) kept[to++] = cells[row * cols + col];
  }
  return { rows, cols: cols - 1, cells: kept };
}

/** Moves a run of rows of the seam a little to one side. */
function bent(seam: Seam, cols: number, random: Random): Seam {
  const from = Math.max(0, randomBelow(random, 1.3 * seam.length) - Math.floor(0.3 * seam.length));
  const to = from + randomBelow(random, seam.length);
  const shift = (random() < 0.5 ? -1 : 1) * (random() < 0.7 ? 1 : 2);
  return seam.map((col, row) =>
    row < from || row > to ? col : Math.min(cols - 1, Math.max(0, col + shift)),
  );
}

/** Tries straight seams, and then bends the best few for as long as that does no more harm. */
function narrowed(lattice: Lattice, tries: number, bends: number, harm: Harm, random: Random): Lattice {
  const { rows, cols } = lattice;
  const priced = (seam: Seam): { seam: Seam; cost: number } => ({
    seam,
    cost: harm(withoutSeam(lattice, seam)),
  });
  const first = randomBelow(random, cols);
  const seams = Array.from({ length: Math.min(tries, cols) }, (_, turn) =>
    priced(new Array(rows).fill((first + turn) % cols)),
  ).sort((a, b) => a.cost - b.cost);
  for (let turn = 0; turn < bends && seams[0].cost > 0; turn++) {
    const at = turn % Math.min(seams.length, 1 + Math.floor(bends / (4 * rows)));
    const other = priced(bent(seams[at].seam, cols, random));
    if (other.cost <= seams[at].cost) seams[at] = other;
  }
  return withoutSeam(lattice, seams.reduce((least, each) => (each.cost < least.cost ? each : least)).seam);
}

/** Deletes lines one at a time, each the least harmful of those tried. `bends` are tried in all. */
export function shrunk(
  lattice: Lattice,
  side: Side,
  length: number,
  bends: number,
  harm: Harm,
  random: Random,
): Lattice {
  const lines = lattice[side] - length;
  const tries = Math.floor(EFFORT / (lattice.cells.length * lines));
  if (tries < 2) return stretched(lattice, side, length, random);
  const upright = side === 'cols' ? (each: Lattice): Lattice => each : transpose;
  let kept = upright(lattice);
  while (kept.cols > length)
    kept = narrowed(kept, tries, Math.floor(bends / lines), (each) => harm(upright(each)), random);
  return upright(kept);
}
