// The critical path is the longest irredundant top-to-bottom path that some input turns on
// (Aksoy et al. 2021, section III). Finding it is exponential, so the search has a budget.
import { isConstant, negateCell, ZERO } from './cell.js';
import type { Lattice } from './lattice.js';

export interface CriticalPath {
  /** The longest path found, as indices into `cells`. Empty when none was. */
  readonly sites: readonly number[];
  /** False when the budget ran out: the critical path is then at least this long. */
  readonly exact: boolean;
}

export const DEFAULT_PATH_STEPS = 2_000_000;
const MAX_DEPTH = 2000;

function longestPath({ rows, cols, cells }: Lattice, steps: number, enough: number): CriticalPath {
  const touching = new Uint8Array(cells.length);
  const uses = new Int32Array(256);
  const path: number[] = [];
  let best: number[] = [];
  let stepsLeft = steps;

  const enter = (site: number): void => {
    const cell = cells[site];
    if (cell === ZERO || (!isConstant(cell) && uses[negateCell(cell)] > 0) || stepsLeft < 0) return;
    stepsLeft = path.length >= MAX_DEPTH || best.length >= enough ? -1 : stepsLeft - 1;
    path.push(site);
    if (site >= (rows - 1) * cols) {
      if (path.length > best.length) best = [...path];
    } else {
      const around = [site + cols];
      if (site % cols > 0) around.push(site - 1);
      if (site % cols < cols - 1) around.push(site + 1);
      around.push(site - cols);
      const below = around.filter((next) => next >= cols);
      const open = below.filter((next) => touching[next] === 0);
      uses[cell]++;
      touching[site]++;
      for (const next of below) touching[next]++;
      for (const next of open) enter(next);
      for (const next of below) touching[next]--;
      touching[site]--;
      uses[cell]--;
    }
    path.pop();
  };
  for (let col = 0; col < cols; col++) enter(col);
  return { sites: best, exact: stepsLeft >= 0 };
}

export function criticalPath(lattice: Lattice, steps: number = DEFAULT_PATH_STEPS): CriticalPath {
  return longestPath(lattice, steps, Number.POSITIVE_INFINITY);
}

/** Is the critical path at most `maxDelay` switches? Null when that is too costly to tell. */
export function meetsDelay(
  lattice: Lattice,
  maxDelay: number,
  steps: number = DEFAULT_PATH_STEPS + lattice.cells.length,
): boolean | null {
  const { sites, exact } = longestPath(lattice, steps, maxDelay + 1);
  if (sites.length > maxDelay) return false;
  return exact ? true : null;
}
