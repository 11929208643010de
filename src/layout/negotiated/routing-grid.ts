import type { Lattice } from '../../lattice/lattice.js';
import { FREE, switchSites } from '../layout.js';
import { MinHeap } from '../min-heap.js';
import { TUNING } from './tuning.js';

/** In `reserved`, a site that no net may enter. */
export const WALL: number = 255;

/** The sites of all layers and their prices. Walls surround them, so that no step needs a bounds check. */
export class RoutingGrid {
  readonly stride: number;
  readonly plane: number;
  /** Directions `d` and `d ^ 1` are opposite. */
  readonly steps: Int32Array;
  /** The only literal that may hold each site, or FREE or WALL. */
  readonly reserved: Uint8Array;
  readonly rowOf: Int32Array;
  /** How many nets hold each site. */
  readonly holders: Uint8Array;
  readonly history: Float32Array;
  pressure: number = TUNING.firstPressure;

  // Scratch space that the nets' searches share. A site is marked when `marks` holds the current stamp.
  readonly marks: Int32Array;
  readonly costs: Float32Array;
  readonly cameBy: Int8Array;
  readonly frontier: MinHeap = new MinHeap();
  stamp: number = 0;

  constructor(
    readonly lattice: Lattice,
    public layerCount: number,
  ) {
    this.stride = lattice.cols + 1;
    this.plane = (lattice.rows + 1) * this.stride;
    this.steps = Int32Array.of(-1, 1, -this.stride, this.stride, -this.plane, this.plane);
    const size = (layerCount + 2) * this.plane;
    this.reserved = new Uint8Array(size).fill(WALL);
    this.rowOf = new Int32Array(size).map((_, site) => Math.floor((site % this.plane) / this.stride));
    this.holders = new Uint8Array(size);
    this.history = new Float32Array(size);
    this.marks = new Int32Array(size);
    this.costs = new Float32Array(size);
    this.cameBy = new Int8Array(size);
    for (const [at, literal] of switchSites(lattice).entries()) {
      this.reserved[this.siteOf(0, at)] = literal;
      for (let layer = 1; layer < layerCount; layer++) this.reserved[this.siteOf(layer, at)] = FREE;
    }
  }

  /** The site over a cell of the lattice. */
  siteOf(layer: number, at: number): number {
    return (layer + 1) * this.plane + at + Math.floor(at / this.lattice.cols);
  }
}
