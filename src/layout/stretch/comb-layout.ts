// Any lattice can be wired once its columns and its top row are repeated. Each literal takes a layer, with a comb
// along the top row and down every other column, and the columns between carry the vias up from the switches.
import { isConstant } from '../../lattice/cell.js';
import { areaOf, type Lattice, MAX_CELLS, type Shape } from '../../lattice/lattice.js';
import { FREE, type Layout, literalsAmong, maxLayersFor, switchSites } from '../layout.js';
import { type Lines, latticeOfLines, linesOf, withRepeat } from './lines.js';

export function combLines(shape: Shape): Lines {
  const { rows, cols } = withRepeat(linesOf(shape), 'rows', 0);
  return { rows, cols: cols.flatMap((col) => [col, col]) };
}

/** Wasteful, but it takes no search. Null past the limits of a layout. */
export function combLayout(original: Lattice): Layout | null {
  const lattice = latticeOfLines(original, combLines(original));
  const literals = literalsAmong(lattice.cells);
  if (areaOf(lattice) > MAX_CELLS || literals.length >= maxLayersFor(lattice)) return null;
  const combs = literals.map((literal) =>
    lattice.cells.map((cell, at) => {
      if (at < lattice.cols || at % 2 === 0) return literal;
      return isConstant(cell) || cell < literal ? FREE : cell;
    }),
  );
  return { lattice, layers: [switchSites(lattice), ...combs] };
}
