// How crowded an arrangement's layers will be. Each mc-area is charged its vias and a wire to the nearest
// earlier cell of its literal, or to the top edge. The loads of rows and of columns are summed as squares,
// because the most crowded cut decides the number of layers.
import type { Shape } from '../../lattice/lattice.js';
import { MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import type { Arrangement } from '../freedom.js';
import { TUNING } from './tuning.js';

const CELL_CODES: number = 2 + 2 * MAX_WIDE_INPUTS;
const FAR: number = 1 << 24;

/** The total load if it is even, and more if it is not. `changes` are differences from line to line. */
function crowding(changes: Float64Array): number {
  let load = 0;
  let squares = 0;
  for (let line = 0; line < changes.length - 1; line++) {
    load += changes[line];
    squares += load * load;
  }
  return Math.sqrt(squares * (changes.length - 1));
}

/** Spreads a load evenly over the lines from `first` to `last`. */
function addLoad(changes: Float64Array, first: number, last: number, load: number): void {
  const share = load / (last - first + 1);
  changes[first] += share;
  changes[last + 1] -= share;
}

export class WireEstimate {
  private readonly grid: Uint8Array;
  /** Links each cell to an earlier one of its area. An area's first cell links to itself. */
  private readonly earlier: Int32Array;
  /** For each literal and column, the last row in which the literal was seen. */
  private readonly lastRow: Int32Array;
  private readonly rowLoads: Float64Array;
  private readonly colLoads: Float64Array;
  private readonly seen: Uint8Array = new Uint8Array(CELL_CODES);

  constructor(private readonly shape: Shape) {
    this.grid = new Uint8Array(shape.rows * shape.cols);
    this.earlier = new Int32Array(this.grid.length);
    this.lastRow = new Int32Array(CELL_CODES * shape.cols);
    this.rowLoads = new Float64Array(shape.rows + 1);
    this.colLoads = new Float64Array(shape.cols + 1);
  }

  of(arrangement: Arrangement): number {
    const { grid, earlier, lastRow } = this;
    const { rows, cols } = this.shape;
    this.findAreas(arrangement);
    lastRow.fill(-FAR);
    this.seen.fill(0);
    this.rowLoads.fill(0);
    this.colLoads.fill(0);
    for (let row = 0, at = 0; row < rows; row++) {
      for (let col = 0; col < cols; col++, at++) {
        if (earlier[at] === at) this.chargeArea(row, col);
        lastRow[grid[at] * cols + col] = row;
      }
    }
    return (crowding(this.rowLoads) + crowding(this.colLoads)) / 2;
  }

  private findAreas({ rowOrder, colOrder, cells }: Arrangement): void {
    const { grid, earlier } = this;
    const { rows, cols } = this.shape;
    for (let row = 0, at = 0; row < rows; row++) {
      const source = rowOrder[row] * cols;
      for (let col = 0, left = -1, root = 0; col < cols; col++, at++) {
        const cell = cells[source + colOrder[col]];
        grid[at] = cell;
        if (cell !== left) root = at;
        earlier[at] = root;
        left = cell;
        if (row === 0 || grid[at - cols] !== cell) continue;
        let above = earlier[at - cols];
        while (earlier[above] !== above) above = earlier[above];
        earlier[Math.max(root, above)] = Math.min(root, above);
        root = Math.min(root, above);
      }
    }
  }

  private chargeArea(row: number, col: number): void {
    const { grid, lastRow } = this;
    const { cols } = this.shape;
    const literal = grid[row * cols + col];
    const base = literal * cols;
    let [length, toCol, toRow] = [row, col, 0];
    if (this.seen[literal]) {
      let end = col;
      while (end + 1 < cols && grid[row * cols + end + 1] === literal) end++;
      length = FAR;
      for (let other = col; other < cols && other - end < length; other++) {
        const distance = row - lastRow[base + other] + Math.max(0, other - end);
        if (distance >= length) continue;
        length = distance;
        toCol = other;
      }
      for (let other = col - 1; other >= 0 && col - other < length; other--) {
        const distance = row - lastRow[base + other] + col - other;
        if (distance >= length) continue;
        length = distance;
        toCol = other;
      }
      toRow = lastRow[base + toCol];
    }
    this.seen[literal] = 1;
    if (length === 0) return;
    addLoad(this.rowLoads, toRow, row, length + TUNING.viaCost);
    addLoad(this.colLoads, Math.min(col, toCol), Math.max(col, toCol), length + TUNING.viaCost);
  }
}
