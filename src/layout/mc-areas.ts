import { isConstant } from '../lattice/cell.js';
import type { Lattice, Shape } from '../lattice/lattice.js';

export function neighboursOf({ rows, cols }: Shape, at: number): number[] {
  const neighbours: number[] = [];
  if (at >= cols) neighbours.push(at - cols);
  if (at % cols > 0) neighbours.push(at - 1);
  if (at % cols < cols - 1) neighbours.push(at + 1);
  if (at < (rows - 1) * cols) neighbours.push(at + cols);
  return neighbours;
}

/** The maximal connected sets of equal cells, of the kinds that are wanted. */
export function regionsOf(grid: Lattice, isWanted: (cell: number) => boolean): number[][] {
  const seen = new Uint8Array(grid.cells.length);
  const regions: number[][] = [];
  for (let start = 0; start < seen.length; start++) {
    const cell = grid.cells[start];
    if (seen[start] || !isWanted(cell)) continue;
    const region = [start];
    seen[start] = 1;
    for (const at of region) {
      for (const next of neighboursOf(grid, at)) {
        if (seen[next] || grid.cells[next] !== cell) continue;
        seen[next] = 1;
        region.push(next);
      }
    }
    regions.push(region);
  }
  return regions;
}

/** The maximal connected sets of cells that hold one literal (Bernasconi et al., Definition 1). */
export function mcAreasOf(grid: Lattice): number[][] {
  return regionsOf(grid, (cell) => !isConstant(cell));
}
