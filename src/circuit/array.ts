import { padLattice } from '../lattice/compose.js';
import { areaOf, checkCellLimit, type Lattice, type Shape } from '../lattice/lattice.js';
import { badInput } from '../support/atlas-error.js';
import { leastBy } from '../support/front.js';
import { sum } from '../support/sum.js';
import { MAX_ROWS } from '../synthesis/search/kernel.js';
import { verify, viewOf } from '../view/view.js';
import { type Narrowing, narrowestWithin, narrowLattice, widthToBeat } from './narrow-lattice.js';
// All outputs of a circuit side by side at one height, with a column of 0 between neighbours. They share the top
// plate, and each has a bottom plate of its own.

/** A circuit's outputs side by side, at one height. */
export interface LatticeArray extends Shape {
  /** In output order. Each lattice has the array's height, is verified at it, and indexes its own function's inputs. */
  readonly parts: readonly { readonly firstCol: number; readonly lattice: Lattice }[];
  /** The area with each output's least lattice padded to the tallest of them. */
  readonly paddedArea: number;
}

export interface ArrayOutput extends Pick<Narrowing, 'fn' | 'leastArea'> {
  /** The least first. The search adds to them. */
  readonly known: Lattice[];
}

export interface ArraySearch extends Pick<Narrowing, 'deadline' | 'seed'> {
  /** For each output. */
  readonly seconds: number;
  /** Where the searches run. By default on the caller's thread. */
  readonly narrow?: (tasks: Narrowing[]) => Promise<(Lattice | null)[]>;
  readonly onRound?: (best: Shape) => void;
}

/** How many heights each round tries. The most promising go on to the next. */
const HEIGHTS_BY_ROUND: readonly number[] = [5, 2, 1];

function widthOf(widths: readonly number[]): number {
  return sum(widths) + widths.length - 1;
}

function bestShape(outputs: readonly ArrayOutput[]): Shape {
  const heights = new Set(outputs.flatMap(({ known }) => known.map(({ rows }) => rows)));
  const widthsAt = (rows: number): number[] =>
    outputs.map(({ known }) => narrowestWithin(known, rows)?.cols ?? Infinity);
  const shapes = [...heights].map((rows) => ({ rows, cols: widthOf(widthsAt(rows)) }));
  return leastBy(shapes, areaOf);
}

/** From well below the height at which most of the area stands, up to the tallest lattice if that is near. */
function heightsToTry(outputs: readonly ArrayOutput[]): number[] {
  const least = outputs.map(({ known }) => known[0]);
  const usual = sum(least.map((lattice) => lattice.rows * areaOf(lattice))) / sum(least.map(areaOf));
  const highest = Math.min(MAX_ROWS, Math.ceil(1.5 * usual), Math.max(...least.map(({ rows }) => rows)));
  const lowest = Math.min(highest, Math.max(3, Math.floor(usual / 2)));
  const steps = HEIGHTS_BY_ROUND[0] - 1;
  return [
    ...new Set(
      Array.from({ length: steps + 1 }, (_, step) =>
        Math.round(lowest * (highest / lowest) ** (step / steps)),
      ),
    ),
  ];
}

function assemble(outputs: readonly ArrayOutput[]): LatticeArray {
  const shape = bestShape(outputs);
  checkCellLimit(shape, "array's");
  let nextCol = 0;
  const parts = outputs.map(({ fn, known }) => {
    const narrowest = narrowestWithin(known, shape.rows) as Lattice;
    const lattice = padLattice(narrowest, { rows: shape.rows, cols: narrowest.cols });
    if (!verify(lattice, fn).valid) throw new Error('An output is wrong within its array.');
    nextCol += lattice.cols + 1;
    return { firstCol: nextCol - lattice.cols - 1, lattice };
  });
  const least = outputs.map(({ known }) => known[0]);
  return {
    ...shape,
    parts,
    paddedArea: Math.max(...least.map(({ rows }) => rows)) * widthOf(least.map(({ cols }) => cols)),
  };
}

/** Searches for narrow lattices at a few heights, and builds the array of least area from all that are then known. */
export async function findArray(
  outputs: readonly ArrayOutput[],
  { seconds, deadline, seed, narrow, onRound }: ArraySearch,
): Promise<LatticeArray> {
  if (outputs.length === 0) throw badInput('An array needs at least one output.');
  const hopedArea = (rows: number): number =>
    rows * widthOf(outputs.map(({ known }) => widthToBeat(known, rows)));
  let heights = seconds > 0 ? heightsToTry(outputs) : [];
  for (const [round, count] of HEIGHTS_BY_ROUND.entries()) {
    heights = heights.sort((a, b) => hopedArea(a) - hopedArea(b)).slice(0, count);
    // Larger lattices have more to gain, and gain it more slowly.
    const share =
      (seconds * outputs.length) /
      HEIGHTS_BY_ROUND.length /
      heights.length /
      sum(outputs.map(({ known }) => areaOf(known[0])));
    for (const rows of heights.toSorted((a, b) => a - b)) {
      const tasks = outputs.map((output) => ({
        ...{ ...output, fn: viewOf(output.fn).prepared(), rows, deadline, seed: seed + round },
        seconds: share * areaOf(output.known[0]),
      }));
      for (const [at, found] of (narrow ? await narrow(tasks) : tasks.map(narrowLattice)).entries())
        if (found) outputs[at].known.push(found);
    }
    onRound?.(bestShape(outputs));
  }
  return assemble(outputs);
}
