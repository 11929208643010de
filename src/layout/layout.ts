import { type Cell, isConstant } from '../lattice/cell.js';
import { areaOf, type Lattice } from '../lattice/lattice.js';

/** The most sites, over all layers, in a layout that is built or read. */
export const MAX_SITES: number = 1 << 24;
export const MAX_LAYERS: number = 256;

/** The code of a site that no net holds. */
export const FREE: Cell = 0;

/** A lattice and its wiring. A lattice of constants needs no layers. */
export interface Layout {
  /** As finally arranged. */
  readonly lattice: Lattice;
  /** For each layer, row by row, the literal whose net holds each site. `layers[0]` lies on the switches. */
  readonly layers: readonly Uint8Array[];
}

/** Counted from 0, like the indices of `layers`. */
export interface Site {
  readonly layer: number;
  readonly row: number;
  readonly col: number;
}

/** The switches count as one level. */
export function volumeOf({ lattice, layers }: Layout): number {
  return areaOf(lattice) * (layers.length + 1);
}

export function maxLayersFor(lattice: Lattice): number {
  return Math.min(MAX_LAYERS, Math.floor(MAX_SITES / areaOf(lattice)));
}

/** The distinct literals among some cells, in order of their codes. */
export function literalsAmong(cells: Iterable<Cell>): Cell[] {
  return [...new Set(cells)].filter((cell) => !isConstant(cell)).sort((a, b) => a - b);
}

/** The first layer before any routing: each switch's site belongs to its literal. */
export function switchSites(lattice: Lattice): Uint8Array {
  return lattice.cells.map((cell) => (isConstant(cell) ? FREE : cell));
}
