// A column of one repeated cell either conducts alone or cuts the lattice in two, so the lattice is the OR of
// that cell and its two sides. A row of one repeated cell likewise makes an AND. Splitting at such lines
// lets the verifier take a composed lattice piece by piece.
import { type Cell, ONE, ZERO } from './cell.js';
import type { Lattice } from './lattice.js';

/** `bottom` and `right` are just outside it. */
export interface Region {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export type SeriesParallel =
  | { readonly kind: 'grid'; readonly region: Region }
  | { readonly kind: 'and' | 'or'; readonly cells: Cell[]; readonly parts: SeriesParallel[] };

/** Deeper pieces stay whole, which bounds the stack and the verifier's scratch tables. */
const MAX_DEPTH: number = 40;

function isUniform(cells: Uint8Array, first: number, step: number, count: number): boolean {
  for (let at = 1; at < count; at++) if (cells[first + at * step] !== cells[first]) return false;
  return true;
}

/** A last row that repeats the one above it changes nothing. */
function withoutPadding({ cols, cells }: Lattice, { top, bottom, left, right }: Region): Region {
  for (; bottom - top > 1; bottom--) {
    for (let site = (bottom - 1) * cols + left; site < (bottom - 1) * cols + right; site++) {
      if (cells[site] !== cells[site - cols]) return { top, bottom, left, right };
    }
  }
  return { top, bottom, left, right };
}

function split(lattice: Lattice, region: Region, kind: 'and' | 'or', depth: number): SeriesParallel | null {
  const { top, bottom, left, right } = region;
  const { cols } = lattice;
  const byColumn = kind === 'or';
  const [first, end] = byColumn ? [left, right] : [top, bottom];
  const cells = new Set<Cell>();
  const parts: SeriesParallel[] = [];
  let from = first;
  const addPart = (to: number): void => {
    if (to === from) return;
    const piece = byColumn ? { top, bottom, left: from, right: to } : { top: from, bottom: to, left, right };
    const part = networkOf(lattice, piece, depth + 1);
    if (part.kind !== 'grid' && part.parts.length === 0 && part.cells.length === 1) cells.add(part.cells[0]);
    else parts.push(part);
  };
  for (let line = first; line < end; line++) {
    const site = byColumn ? top * cols + line : line * cols + left;
    if (!isUniform(lattice.cells, site, byColumn ? cols : 1, byColumn ? bottom - top : right - left))
      continue;
    addPart(line);
    cells.add(lattice.cells[site]);
    from = line + 1;
  }
  if (from === first) return null;
  addPart(end);
  cells.delete(byColumn ? ZERO : ONE);
  return cells.size === 0 && parts.length === 1 ? parts[0] : { kind, cells: [...cells], parts };
}

function networkOf(lattice: Lattice, padded: Region, depth: number): SeriesParallel {
  const region = withoutPadding(lattice, padded);
  const pieces =
    depth < MAX_DEPTH && (split(lattice, region, 'or', depth) ?? split(lattice, region, 'and', depth));
  return pieces || { kind: 'grid', region };
}

export function seriesParallel(lattice: Lattice): SeriesParallel {
  return networkOf(lattice, { top: 0, bottom: lattice.rows, left: 0, right: lattice.cols }, 0);
}
