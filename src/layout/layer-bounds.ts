// Proposition 4 of Bernasconi et al. (2019), and a bound by cuts that strengthens their Proposition 5.
import { type Cell, isConstant } from '../lattice/cell.js';
import { type Lattice, transpose } from '../lattice/lattice.js';
import { type Freedom, rowsOf, upsideDown } from './freedom.js';
import { literalsAmong } from './layout.js';
import { mcAreasOf } from './mc-areas.js';

/** The layers needed for `nets` to each hold a site in a line, where `onFirstLayer` of them can. */
function layersToCross(nets: number, onFirstLayer: number, width: number): number {
  return nets === 0 ? 0 : 1 + Math.max(0, Math.ceil((nets - onFirstLayer) / width));
}

/** A net holds a site in every line between its first and last switch, or from the leads to its last. */
function cutBound(lines: readonly Uint8Array[], leadsAtFirst: boolean): number {
  const spans = new Map<Cell, { first: number; last: number }>();
  for (const [index, line] of lines.entries()) {
    for (const literal of literalsAmong(line)) {
      spans.set(literal, { first: leadsAtFirst ? 0 : (spans.get(literal)?.first ?? index), last: index });
    }
  }
  return lines.reduce((bound, line, index) => {
    const nets = [...spans.values()].filter(({ first, last }) => first <= index && index <= last).length;
    const onFirstLayer = literalsAmong(line).length + line.filter(isConstant).length;
    return Math.max(bound, layersToCross(nets, onFirstLayer, line.length));
  }, 0);
}

/** No layout of the lattice as it stands has fewer layers. */
export function standingBound(lattice: Lattice): number {
  return Math.max(cutBound(rowsOf(lattice), true), cutBound(rowsOf(transpose(lattice)), false));
}

function forcedCells({ choices }: Freedom): Cell[] {
  return choices.filter((choice) => choice.length === 1).map(([cell]) => cell);
}

/** No layout of any permitted arrangement has fewer layers. */
export function layerLowerBound(freedom: Freedom): number {
  const { lattice, rearrangeable } = freedom;
  if (!rearrangeable) return Math.min(standingBound(lattice), standingBound(upsideDown(lattice)));
  const richestRow = rowsOf(lattice).reduce((most, row) => Math.max(most, literalsAmong(row).length), 0);
  const nets = Math.max(1, literalsAmong(forcedCells(freedom)).length);
  return layersToCross(nets, richestRow, lattice.cols);
}

/**
 * Proposition 4: if no site is ever freed, each layer is a copy of the first. A site is freed by a
 * constant, by two equal neighbours, or by a literal whose only switch is in the top row.
 */
export function isProvedImpossible(freedom: Freedom): boolean {
  const { lattice, rearrangeable, choices } = freedom;
  if (lattice.cells.some(isConstant)) return false;
  const rows = rowsOf(lattice);
  const mayHaveEqualNeighbours = rearrangeable
    ? choices.some((choice) => choice.length > 1) ||
      [...rows, ...rowsOf(transpose(lattice))].some((line) => new Set(line).size < line.length)
    : mcAreasOf(lattice).length < lattice.cells.length;
  if (mayHaveEqualNeighbours) return false;
  const recurs = (cell: Cell): boolean => lattice.cells.indexOf(cell) !== lattice.cells.lastIndexOf(cell);
  const topRows = rearrangeable ? rows : [rows[0], rows[rows.length - 1]];
  return topRows.every((row) => row.every(recurs));
}
