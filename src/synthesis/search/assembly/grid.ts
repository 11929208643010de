// The lattice in hand, column by column, with the plates as rows of 1s and a column of 0s at each side.
//
// Two cells above one another are connected whenever both are on, so such a domino is one node of
// the graph. A column has `nodes` of them: the first holds the top plate and the last the bottom one.
import { release, reserve } from './arena';
import { BLOCK } from './block';
import { blocks, mintermsEnd } from './minterms';

export const MAX_NODES: i32 = 33;

export let rows: i32 = 0;
export let cols: i32 = 0;
export let nodes: i32 = 0;
/** The distance between the sites of two cells side by side. */
export let stride: i32 = 0;
export let matrixBytes: usize = 0;
export let grid: usize = 0;

export function reserveGrid(rowCount: i32, colCount: i32): void {
  rows = rowCount;
  cols = colCount;
  nodes = (rows + 3) >> 1;
  stride = 2 * nodes;
  matrixBytes = ((nodes * (nodes - 1)) >> 1) * BLOCK;
  release(mintermsEnd);
  grid = reserve((cols + 2) * stride);
  memory.fill(grid, 1, (cols + 2) * stride);
  memory.fill(columnAt(-1) + 1, 0, rows);
  memory.fill(columnAt(cols) + 1, 0, rows);
}

/** The site of the top plate above a column. Row r is r + 1 further on. */
export function columnAt(col: i32): usize {
  return grid + (col + 1) * stride;
}

/** Room for `bytes` per block of minterms. */
export function reservePerBlock(bytes: usize): usize {
  return reserve(blocks * bytes);
}
