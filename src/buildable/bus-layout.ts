// Every function can be wired in one layer, since a wire may pass over a constant. As in a programmable logic
// array, each literal runs down a column and each product is a row, here between two rails of 1s.
import { cellsOfCube, ONE, ZERO } from '../lattice/cell.js';
import { buildLattice, checkCellLimit } from '../lattice/lattice.js';
import { FREE, type Layout, literalsAmong } from '../layout/layout.js';
import { type AnyCover, degreeOf } from '../logic/cube.js';

export function busLayout(cover: AnyCover): Layout {
  // Before the cubes are spelt out, by the fewest buses that it can have.
  checkCellLimit({ rows: 2 * cover.length + 1, cols: degreeOf(cover) + 2 }, 'one-layer');
  const products = cover.map(cellsOfCube);
  const buses = literalsAmong(products.flat());
  const [rows, cols] = [2 * products.length + 1, buses.length + 2];
  checkCellLimit({ rows, cols }, 'one-layer');
  const lattice = buildLattice(rows, cols, (row, col) => {
    if (col === 0) return row < rows - 1 ? ONE : ZERO;
    if (col === cols - 1) return row > 0 ? ONE : ZERO;
    if (row % 2 === 0) return ZERO;
    return products[row >> 1].includes(buses[col - 1]) ? buses[col - 1] : ONE;
  });
  return { lattice, layers: [lattice.cells.map((_, at) => buses[(at % cols) - 1] ?? FREE)] };
}
