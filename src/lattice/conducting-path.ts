import type { Minterm } from '../logic/wide-function.js';
import { isOnAt } from './cell.js';
import type { Lattice } from './lattice.js';

const UNSEEN: number = -2;
const TOP_PLATE: number = -1;

/** A shortest top-to-bottom path that the input turns on, as indices into `cells`. Null when there is none. */
export function conductingPath({ rows, cols, cells }: Lattice, minterm: Minterm): number[] | null {
  const cameFrom = new Int32Array(cells.length).fill(UNSEEN);
  const queue: number[] = [];
  const reach = (site: number, from: number): void => {
    if (cameFrom[site] !== UNSEEN || !isOnAt(cells[site], minterm)) return;
    cameFrom[site] = from;
    queue.push(site);
  };
  for (let col = 0; col < cols; col++) reach(col, TOP_PLATE);
  for (const site of queue) {
    if (site >= (rows - 1) * cols) {
      const path: number[] = [];
      for (let back = site; back !== TOP_PLATE; back = cameFrom[back]) path.push(back);
      return path.reverse();
    }
    reach(site + cols, site);
    if (site % cols > 0) reach(site - 1, site);
    if (site % cols < cols - 1) reach(site + 1, site);
    if (site >= cols) reach(site - cols, site);
  }
  return null;
}
