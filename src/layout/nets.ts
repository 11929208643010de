import type { Cell } from '../lattice/cell.js';
import { DisjointSets } from './disjoint-sets.js';
import { FREE, type Layout, literalsAmong, type Site } from './layout.js';

/** A straight run on one layer, rightward or downward. */
export interface Wire {
  readonly from: Site;
  readonly to: Site;
}

/** One literal's wiring, as a tree over the sites that it holds. */
export interface Net {
  readonly literal: Cell;
  readonly wires: Wire[];
  /** Each joins its site to the same site on the next layer. */
  readonly vias: Site[];
  /** Where the net meets the top edge. */
  readonly lead: Site;
}

/** The wires, vias and lead of each literal in a valid layout. It uses as few vias as the sites allow. */
export function netsOf({ lattice, layers }: Layout): Net[] {
  const { rows, cols } = lattice;
  const area = rows * cols;
  const joined = new DisjointSets(area * layers.length);
  const siteAt = (layer: number, at: number): Site => ({ layer, row: Math.floor(at / cols), col: at % cols });
  const nets = new Map<Cell, Net>();
  for (const [layer, sites] of layers.entries()) {
    for (const [col, literal] of sites.subarray(0, cols).entries()) {
      if (!nets.has(literal)) nets.set(literal, { literal, wires: [], vias: [], lead: siteAt(layer, col) });
    }
  }

  const traceLine = (layer: number, first: number, step: number, length: number): void => {
    const sites = layers[layer];
    const last = first + (length - 1) * step;
    for (let at = first, start = first; at <= last; at += step) {
      const continues = at < last && sites[at] !== FREE && sites[at] === sites[at + step];
      if (continues && joined.join(layer * area + at, layer * area + at + step)) continue;
      if (at > start) nets.get(sites[at])?.wires.push({ from: siteAt(layer, start), to: siteAt(layer, at) });
      start = at + step;
    }
  };
  for (const layer of layers.keys()) {
    for (let row = 0; row < rows; row++) traceLine(layer, row * cols, 1, cols);
    for (let col = 0; col < cols; col++) traceLine(layer, col, cols, rows);
  }
  for (let layer = 0; layer + 1 < layers.length; layer++) {
    for (const [at, literal] of layers[layer].entries()) {
      if (literal === FREE || literal !== layers[layer + 1][at]) continue;
      const site = layer * area + at;
      if (joined.join(site, site + area)) nets.get(literal)?.vias.push(siteAt(layer, at));
    }
  }
  return literalsAmong(lattice.cells).flatMap((literal) => nets.get(literal) ?? []);
}
