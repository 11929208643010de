import { type Cell, isConstant } from '../lattice/cell.js';
import { areaOf, type Lattice } from '../lattice/lattice.js';
import { MAX_LAYERS } from '../lattice/limits.js';
import { MEASURES } from '../lattice/objectives.js';

/** The most sites, over all layers, in a layout that is built or read. */
export const MAX_SITES: number = 1 << 24;

/** The code of a site that no net holds. */
export const FREE: Cell = 0;

/** A lattice and its wiring. A lattice of constants needs no layers. */
export interface Layout {
  /** As finally arranged. */
  readonly lattice: Lattice;
  /** For each layer, row by row, the literal whose net holds each site. `layers[0]` lies on the switches. */
  readonly layers: readonly Uint8Array[];
}

/** A layout's size. */
export interface Extent {
  readonly area: number;
  readonly layers: number;
}

/** Counted from 0, like the indices of `layers`. */
export interface Site {
  readonly layer: number;
  readonly row: number;
  readonly col: number;
}

export function extentOf({ lattice, layers }: Layout): Extent {
  return { area: areaOf(lattice), layers: layers.length };
}

/** Rows × columns × (layers + 1). */
export function volumeOf(layout: Layout): number {
  return MEASURES.volume(extentOf(layout));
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
