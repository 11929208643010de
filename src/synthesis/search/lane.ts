// The search at one height. It keeps its lattice and its weights from one width to the next.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { type Random, randomBelow } from '../../support/random.js';
import { Kernel, MAX_ROWS } from './kernel.js';
import { shrunk, stretched } from './reshape.js';
import { TUNING } from './tuning.js';
import { MAX_SLOTS, WorkingSet } from './working-set.js';

export class Lane {
  cols: number = 0;
  /** The fewest faults in a turn, averaged over the last few. */
  faults: number = 0;
  private readonly kernel: Kernel;
  private readonly minterms: WorkingSet;

  constructor(
    readonly rows: number,
    fn: BooleanFunction,
    maxDelay: number | undefined,
    private readonly random: Random,
  ) {
    const capacity = Math.min(MAX_SLOTS, 2 ** fn.inputs.length);
    this.kernel = new Kernel(fn.inputs.length, capacity, randomBelow(random, 2 ** 31), maxDelay);
    this.kernel.wasm.setTemperature(TUNING.temperature);
    this.minterms = new WorkingSet(this.kernel, fn, random);
  }

  get moves(): number {
    return this.kernel.moves;
  }

  /** Goes on from a lattice of any shape, or from the lane's own. */
  aimAt(cols: number, from: Lattice = this.kernel.lattice): void {
    const harm = (lattice: Lattice): number => {
      this.kernel.load(lattice);
      return this.kernel.wasm.faultWeight();
    };
    let lattice = from;
    if (lattice.rows > MAX_ROWS || lattice.rows < this.rows)
      lattice = stretched(lattice, 'rows', this.rows, this.random);
    if (lattice.cols < cols) lattice = stretched(lattice, 'cols', cols, this.random);
    if (lattice.rows > this.rows) lattice = shrunk(lattice, 'rows', this.rows, harm, this.random);
    if (lattice.cols > cols) lattice = shrunk(lattice, 'cols', cols, harm, this.random);
    this.kernel.load(lattice);
    this.cols = cols;
  }

  /** Returns a lattice that is right on every minterm, if the turn ends in one. */
  takeTurn(moves: number): Lattice | null {
    const end = this.moves + moves;
    while (this.moves < end) {
      if (!this.kernel.search(Math.ceil((end - this.moves) / areaOf(this)), TUNING)) break;
      if (!this.minterms.takeWrong()) return this.kernel.lattice;
    }
    this.faults += (this.kernel.wasm.fewestFaults.value - this.faults) / 2;
    return null;
  }
}
