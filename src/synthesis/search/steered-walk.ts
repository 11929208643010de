// The search's moves at one shape, with each choice left to a caller who has costs of its own to add.
// It does not stop at a right lattice, so it can walk from one to another.

import type { Cell } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import type { Limits } from '../../lattice/limits.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { type Random, randomBelow } from '../../support/random.js';
import { viewOf } from '../../view/view.js';
import { Kernel, type Weighting } from './kernel.js';
import { WorkingSet } from './working-set.js';

/** In `offers`, the price of a wrong minterm of weight 1. */
export const MINTERM_PRICE: number = 64;

/** `offers` holds each cell's price at that index of the lattice, noise included. The search would take the least. */
export type Chooser = (at: number, offers: Uint16Array) => Cell;

export class SteeredWalk {
  private readonly kernel: Kernel;
  private readonly minterms: WorkingSet;
  private cols: number = 0;

  constructor(
    private readonly fn: AnyFunction,
    limits: Limits,
    random: Random,
  ) {
    this.kernel = new Kernel(fn.inputs.length, randomBelow(random, 2 ** 31), limits);
    this.kernel.wasm.setSteered(true);
    this.minterms = new WorkingSet(this.kernel, viewOf(fn).specification(), random);
  }

  setTemperature(temperature: number): void {
    this.kernel.wasm.setTemperature(temperature, 0);
  }

  /** Goes on from this lattice, with the weights as they are. */
  load(lattice: Lattice): void {
    this.cols = lattice.cols;
    this.kernel.load(lattice);
  }

  /** The summed weight of the faults of the lattice in hand. */
  faultWeight(): number {
    return this.kernel.wasm.faultWeight();
  }

  /** Visits every cell once. Returns the faults left among the minterms that it looks at. */
  sweep(choose: Chooser, weighting: Weighting): number {
    const { kernel, cols } = this;
    const { memory, grid, offers } = kernel.wasm;
    const stride = kernel.wasm.stride.value;
    const first = grid.value + stride + 1;
    const prices = new Uint16Array(memory.buffer, offers.value, 2 + 2 * this.fn.inputs.length);
    kernel.steer = (site) =>
      choose(((site - first) % stride) * cols + Math.floor((site - first) / stride), prices);
    kernel.search(1, weighting);
    return kernel.wasm.faultCount();
  }

  /** Call it every few sweeps. A minterm that was wrong at several calls in a row gains much weight. */
  pressStubborn(): void {
    this.minterms.takeStubborn();
  }

  /** Looks from now on at some more minterms that the lattice gets wrong. Returns whether there were any. */
  takeWrong(): boolean {
    return this.minterms.takeWrong();
  }
}
