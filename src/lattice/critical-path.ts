// The critical path is the longest irredundant top-to-bottom path that some input turns on
// (Aksoy et al. 2021, section III). Finding it is exponential, so the search has a budget.
// It extends paths depth first, and now and then floods ahead to drop a branch that cannot reach the bottom
// or has too few switches left to be the longest.
import { isConstant, negateCell, ZERO } from './cell.js';
import { areaOf, type Lattice } from './lattice.js';

/** The longest path that was found. */
export interface CriticalPath {
  /** The longest path found, as indices into `cells`. Empty when none was. */
  readonly sites: readonly number[];
  /** False when the budget ran out: the critical path is then at least this long. */
  readonly exact: boolean;
}

/** Small, since every stored lattice pays it. */
export const DEFAULT_PATH_STEPS: number = 1_500_000;
/** On top of the default, so that separate columns are settled however many there are. */
const STEPS_PER_CELL: number = 4;
/** A delay check that gives up loses a lattice, so it tries this many times harder. */
const DELAY_CHECK_EFFORT: number = 4;

/** Seeks paths of more than `floor` switches: the longest, or with `firstOnly` any. */
function longestPath(
  { rows, cols, cells }: Lattice,
  steps: number,
  floor: number,
  firstOnly: boolean,
): CriticalPath {
  // Sites are numbered in a grid with a border of zeros above and to the right.
  const stride = cols + 1;
  const grid = new Uint8Array((rows + 2) * stride);
  for (let row = 0; row < rows; row++)
    grid.set(cells.subarray(row * cols, (row + 1) * cols), (row + 1) * stride);
  const lastRow = rows * stride;
  const moves = Int32Array.of(stride, -1, 1, -stride);
  /** The path's sites on or beside each site. A path never returns to the top row. */
  const touching = new Uint8Array(grid.length).fill(2, 0, 2 * stride);
  /** For each cell, how many on the path contradict it. */
  const barred = new Int32Array(256);
  barred[ZERO] = 1;
  const path = new Int32Array(grid.length);
  const tried = new Uint8Array(grid.length);
  const queue = new Int32Array(grid.length);
  const seen = new Int32Array(grid.length);
  let [depth, floods, spent, nextFlood, longest] = [0, 0, 0, 0, floor];
  let best = new Int32Array(0);

  const touch = (site: number, change: number): void => {
    touching[site] += change;
    for (let side = 0; side < 4; side++) touching[site + moves[side]] += change;
    if (!isConstant(grid[site])) barred[negateCell(grid[site])] += change;
  };

  const isPromising = (start: number): boolean => {
    let [waiting, found, arrives] = [1, 1, false];
    queue[0] = start;
    seen[start] = ++floods;
    while (waiting > 0 && !(arrives && depth + found >= longest)) {
      const site = queue[--waiting];
      for (let side = 3; side >= 0; side--) {
        const next = site + moves[side];
        if (seen[next] === floods || touching[next] !== 0 || barred[grid[next]] !== 0) continue;
        seen[next] = floods;
        if (next >= lastRow) arrives = true;
        else {
          queue[waiting++] = next;
          found++;
        }
      }
    }
    spent += found;
    if (!arrives || depth + found < longest) return false;
    // A flood that dropped nothing buys a rest, which keeps floods to a share of the work.
    nextFlood = spent + 2 * found;
    return true;
  };

  const enter = (site: number): void => {
    if (barred[grid[site]] !== 0) return;
    spent++;
    path[depth] = site;
    if (site >= lastRow) {
      if (depth < longest) return;
      longest = depth + 1;
      best = path.slice(0, longest);
      spent += longest >> 4;
    } else if (spent < nextFlood || isPromising(site)) {
      touch(site, 1);
      tried[depth++] = 0;
    }
  };

  let col = 0;
  while ((depth > 0 || col < cols) && spent <= steps && !(firstOnly && longest > floor)) {
    if (depth === 0) enter(stride + col++);
    else if (tried[depth - 1] === 4) touch(path[--depth], -1);
    else {
      const next = path[depth - 1] + moves[tried[depth - 1]++];
      if (touching[next] === 1) enter(next);
    }
  }
  const sites = Array.from(best, (site) => site - stride - (Math.floor(site / stride) - 1));
  return { sites, exact: depth === 0 && col === cols };
}

/** The longest irredundant path that some input turns on. `steps` is the budget of the search. */
export function criticalPath(
  lattice: Lattice,
  steps: number = DEFAULT_PATH_STEPS + STEPS_PER_CELL * areaOf(lattice),
): CriticalPath {
  return longestPath(lattice, steps, 0, false);
}

/** Is the critical path at most `maxDelay` switches? Null when that is too costly to tell. */
export function meetsDelay(
  lattice: Lattice,
  maxDelay: number,
  steps: number = DELAY_CHECK_EFFORT * DEFAULT_PATH_STEPS + STEPS_PER_CELL * areaOf(lattice),
): boolean | null {
  const { sites, exact } = longestPath(lattice, steps, maxDelay, true);
  if (sites.length > 0) return false;
  return exact ? true : null;
}
