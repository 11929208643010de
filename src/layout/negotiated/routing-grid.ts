import { type Cell, isConstant } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { TUNING } from './tuning.js';

/** The kinds of site. A switch's site is always held, and only by literals that may drive it. */
export const OPEN: number = 0;
export const SWITCH: number = 1;
export const WALL: number = 2;

/** The sites of all layers and their prices. Walls surround them, so that no step needs a bounds check. */
export class RoutingGrid {
  readonly plane: number;
  /** Directions `d` and `d ^ 1` are opposite. */
  readonly steps: Int32Array;
  readonly kinds: Uint8Array;
  readonly rowOf: Int32Array;
  private readonly colOf: Uint16Array;
  private readonly layerOf: Uint16Array;
  /** How many nets hold each site. */
  readonly holders: Uint8Array;
  /** The exclusive-or of the literals that hold each site: its literal, if only one does. */
  readonly owners: Uint8Array;
  sharedCount: number = 0;
  /** What each site costs while no other net holds it. */
  readonly prices: Float32Array;
  pressure: number = TUNING.firstPressure;
  /** What another literal's switch multiplies a site's price by. It is a wall unless switches can move. */
  trespass: number = Infinity;

  constructor(
    readonly lattice: Lattice,
    public layerCount: number,
  ) {
    const stride = lattice.cols + 1;
    this.plane = (lattice.rows + 1) * stride;
    this.steps = Int32Array.of(-1, 1, -stride, stride, -this.plane, this.plane);
    const size = (layerCount + 2) * this.plane;
    this.kinds = new Uint8Array(size).fill(WALL);
    this.rowOf = new Int32Array(size).map((_, site) => Math.floor((site % this.plane) / stride));
    this.colOf = new Uint16Array(size).map((_, site) => site % stride);
    this.layerOf = new Uint16Array(size).map((_, site) => Math.floor(site / this.plane));
    this.holders = new Uint8Array(size);
    this.owners = new Uint8Array(size);
    this.prices = new Float32Array(size).fill(1);
    for (const [at, cell] of lattice.cells.entries()) {
      for (let layer = 0; layer < layerCount; layer++) this.kinds[this.siteOf(layer, at)] = OPEN;
      if (!isConstant(cell)) this.kinds[this.siteOf(0, at)] = SWITCH;
    }
  }

  enter(site: number, literal: Cell): void {
    if (++this.holders[site] === 2) this.sharedCount++;
    this.owners[site] ^= literal;
  }

  leave(site: number, literal: Cell): void {
    if (this.holders[site]-- === 2) this.sharedCount--;
    this.owners[site] ^= literal;
  }

  distance(a: number, b: number): number {
    const { rowOf, colOf, layerOf } = this;
    return Math.abs(rowOf[a] - rowOf[b]) + Math.abs(colOf[a] - colOf[b]) + Math.abs(layerOf[a] - layerOf[b]);
  }

  /** What a site costs a net that does not hold it. */
  priceOf(site: number): number {
    return this.prices[site] * (1 + this.pressure * this.holders[site]);
  }

  /** Layers as one literal for each site. Switches keep their own, and layers past the last are left out. */
  holdersOf(layers: readonly Uint8Array[]): Uint8Array {
    const holders = new Uint8Array(this.kinds.length);
    for (const [at, cell] of this.lattice.cells.entries()) {
      for (let layer = 0; layer < Math.min(layers.length, this.layerCount); layer++) {
        holders[this.siteOf(layer, at)] = layers[layer][at];
      }
      if (!isConstant(cell)) holders[this.siteOf(0, at)] = cell;
    }
    return holders;
  }

  /** The site over a cell of the lattice. */
  siteOf(layer: number, at: number): number {
    return (layer + 1) * this.plane + at + Math.floor(at / this.lattice.cols);
  }
}
