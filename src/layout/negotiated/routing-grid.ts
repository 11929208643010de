import { isConstant } from '../../lattice/cell.js';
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
  /** How many nets hold each site. */
  readonly holders: Uint8Array;
  /** What each site costs while no other net holds it. */
  readonly prices: Float32Array;
  pressure: number = TUNING.firstPressure;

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
    this.holders = new Uint8Array(size);
    this.prices = new Float32Array(size).fill(1);
    for (const [at, cell] of lattice.cells.entries()) {
      for (let layer = 0; layer < layerCount; layer++) this.kinds[this.siteOf(layer, at)] = OPEN;
      if (!isConstant(cell)) this.kinds[this.siteOf(0, at)] = SWITCH;
    }
  }

  /** The site over a cell of the lattice. */
  siteOf(layer: number, at: number): number {
    return (layer + 1) * this.plane + at + Math.floor(at / this.lattice.cols);
  }
}
