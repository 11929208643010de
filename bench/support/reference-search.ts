// The weighted search as plainly as it can be written: every move floods the whole lattice twice, 32 minterms
// to a word. The kernel is tested against its prices and timed against its moves.
import { type Cell, isOnAt, ZERO } from '../../src/lattice/cell.js';
import type { Lattice } from '../../src/lattice/lattice.js';
import type { BooleanFunction } from '../../src/logic/boolean-function.js';
import { getBit, lowestBit, type TruthTable, tableOf } from '../../src/logic/truth-table.js';
import type { Random } from '../../src/support/random.js';

export class ReferenceSearch {
  readonly weights: Float64Array;
  private readonly tables: TruthTable[];

  constructor(
    private readonly fn: BooleanFunction,
    readonly lattice: Lattice,
  ) {
    const count = fn.inputs.length;
    this.tables = Array.from({ length: 2 * count + 2 }, (_, cell) =>
      tableOf(count, (minterm) => isOnAt(cell, minterm)),
    );
    this.weights = new Float64Array(2 ** count).fill(1);
  }

  /** For each literal, the weight of the minterms that it would get wrong at the site, among those that the site decides. */
  prices(site: number): number[] {
    const { cells, rows, cols } = this.lattice;
    const held = cells[site];
    cells[site] = ZERO;
    const prices = this.tables.map(() => 0);
    for (let word = 0; word < this.fn.care.length; word++) {
      const [top, bottom] = [this.flood(word, 0), this.flood(word, rows - 1)];
      const conducts = top.subarray(-cols).reduce((all, bits) => all | bits);
      let pivotal =
        this.touching(top, site, 0) & this.touching(bottom, site, rows - 1) & ~conducts & this.fn.care[word];
      for (; pivotal !== 0; pivotal &= pivotal - 1) {
        const minterm = word * 32 + lowestBit(pivotal);
        const wanted = getBit(this.fn.on, minterm);
        for (let cell = 0; cell < prices.length; cell++)
          if (getBit(this.tables[cell], minterm) !== wanted) prices[cell] += this.weights[minterm];
      }
    }
    cells[site] = held;
    return prices;
  }

  move(site: number, temperature: number, random: Random): Cell {
    const prices = this.prices(site);
    const least = Math.min(...prices);
    const odds = prices.map((price) => Math.exp((least - price) / temperature));
    let left = random() * odds.reduce((sum, each) => sum + each);
    let cell = 0;
    for (; cell < odds.length - 1 && left >= odds[cell]; cell++) left -= odds[cell];
    this.lattice.cells[site] = cell;
    return cell;
  }

  /** The minterms on which the site's plate, or a neighbour that the plate reaches, touches it. */
  private touching(reached: Int32Array, site: number, plateRow: number): number {
    const { cols } = this.lattice;
    const col = site % cols;
    if (site - col === plateRow * cols) return -1;
    let bits =
      (site >= cols ? reached[site - cols] : 0) | (site + cols < reached.length ? reached[site + cols] : 0);
    if (col > 0) bits |= reached[site - 1];
    if (col < cols - 1) bits |= reached[site + 1];
    return bits;
  }

  private flood(word: number, plateRow: number): Int32Array {
    const { cells } = this.lattice;
    const reached = new Int32Array(cells.length);
    for (let grew = true, forward = plateRow === 0; grew; forward = !forward) {
      grew = false;
      for (let step = 0; step < cells.length; step++) {
        const site = forward ? step : cells.length - 1 - step;
        const bits = this.touching(reached, site, plateRow) & this.tables[cells[site]][word];
        grew ||= bits !== reached[site];
        reached[site] = bits;
      }
    }
    return reached;
  }
}
