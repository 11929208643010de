// Some minterms are several moves from being right, and no single move earns anything: a 1 whose long product is
// missing, or a 0 that several paths carry. These set one right by force, and leave the damage to the search.

import { type Cell, isOnAt, ONE, ZERO } from '../../lattice/cell.js';
import { conductingPath } from '../../lattice/conducting-path.js';
import type { Lattice, Shape } from '../../lattice/lattice.js';
import type { Minterm } from '../../logic/wide-function.js';
import { leastBy } from '../../support/front.js';
import { type Random, randomBelow } from '../../support/random.js';
import { shuffle } from '../../support/shuffle.js';

const PATHS_TRIED: number = 100;

/** The sites of a path that steps sideways in one direction only, so that no two of them touch out of turn. */
function staircase({ rows, cols }: Shape, sideSteps: number, random: Random): number[] {
  const steps = new Array<number>(rows).fill(0);
  for (let step = 0; step < sideSteps; step++) steps[1 + randomBelow(random, rows - 2)]++;
  const mirrored = random() < 0.5;
  let col = randomBelow(random, cols - sideSteps);
  const sites: number[] = [];
  for (const [row, count] of steps.entries()) {
    for (let step = 0; step <= count; step++)
      sites.push(row * cols + (mirrored ? cols - 1 - col - step : col + step));
    col += count;
  }
  return sites;
}

/** The cells to write so that the path holds every literal and nothing that is off. */
function changesFor(
  { cells }: Lattice,
  path: readonly number[],
  literals: readonly Cell[],
  minterm: Minterm,
): [number, Cell][] {
  const missing = new Set(literals);
  const free = path.filter((site) => !missing.delete(cells[site]));
  const off = free.filter((site) => !isOnAt(cells[site], minterm));
  const sites = [...off, ...free.filter((site) => !off.includes(site))].slice(
    0,
    Math.max(off.length, missing.size),
  );
  const wanted = [...missing];
  return sites.map((site, at) => [site, wanted[at] ?? ONE]);
}

/** Null when the shape has no staircase long enough. `minterm` lies in `product`. */
export function plantProduct(
  lattice: Lattice,
  product: readonly Cell[],
  minterm: Minterm,
  random: Random,
): Lattice | null {
  const literals = [...product];
  const sideSteps = Math.max(0, literals.length - lattice.rows);
  if (sideSteps > 0 && (lattice.rows < 3 || sideSteps >= lattice.cols)) return null;
  shuffle(literals, random);
  const tries = Array.from({ length: 1 + randomBelow(random, PATHS_TRIED) }, () =>
    changesFor(lattice, staircase(lattice, sideSteps, random), literals, minterm),
  );
  const cells = lattice.cells.slice();
  for (const [site, cell] of leastBy(tries, ({ length }) => length)) cells[site] = cell;
  return { ...lattice, cells };
}

export function cutPaths(lattice: Lattice, minterm: Minterm, random: Random): Lattice {
  const cut = { ...lattice, cells: lattice.cells.slice() };
  for (let path = conductingPath(cut, minterm); path; path = conductingPath(cut, minterm))
    cut.cells[path[randomBelow(random, path.length)]] = ZERO;
  return cut;
}
