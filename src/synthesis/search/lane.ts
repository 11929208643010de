// The search at one height. It keeps its lattice and its weights from one width to the next.

import { type Cell, cellsOfCube } from '../../lattice/cell.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { type BooleanFunction, offSet } from '../../logic/boolean-function.js';
import { expandToPrime } from '../../logic/cube.js';
import { getBit } from '../../logic/truth-table.js';
import { type Random, randomBelow } from '../../support/random.js';
import { cutPaths, plantProduct } from './force-minterm.js';
import { Kernel, MAX_ROWS, MAX_SLOTS, type Weighting } from './kernel.js';
import { shrunk, stretched } from './reshape.js';
import { TUNING } from './tuning.js';
import { WorkingSet } from './working-set.js';

export class Lane {
  cols: number = 0;
  /** The fewest faults in a turn, averaged over the last few. */
  faults: number = 0;
  private raise: number = TUNING.firstRaise;
  private movesAtAim: number = 0;
  private readonly forbidden: Set<Cell> = new Set();
  private readonly leastRaise: number;
  private readonly kernel: Kernel;
  private readonly minterms: WorkingSet;

  constructor(
    readonly rows: number,
    private readonly fn: BooleanFunction,
    maxDelay: number | undefined,
    private readonly random: Random,
  ) {
    const capacity = Math.min(MAX_SLOTS, 2 ** fn.inputs.length);
    this.kernel = new Kernel(fn.inputs.length, capacity, randomBelow(random, 2 ** 31), maxDelay);
    if (maxDelay === undefined) this.kernel.wasm.setTemperature(TUNING.temperature, 0);
    else this.kernel.wasm.setTemperature(TUNING.limitedTemperature, TUNING.surcharge);
    this.leastRaise = maxDelay === undefined ? TUNING.leastRaise : TUNING.leastLimitedRaise;
    this.minterms = new WorkingSet(this.kernel, fn, random);
  }

  get moves(): number {
    return this.kernel.moves;
  }

  /** Those at the present width. */
  get sweeps(): number {
    return (this.moves - this.movesAtAim) / areaOf(this);
  }

  /** No move will choose this cell. */
  forbid(cell: Cell): void {
    this.kernel.wasm.forbidCell(cell);
    this.forbidden.add(cell);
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
    this.movesAtAim = this.moves;
  }

  /** Returns a lattice that is right on every minterm, if the turn ends in one. */
  takeTurn(moves: number): Lattice | null {
    const end = this.moves + moves;
    while (this.moves < end) {
      if (!this.kernel.search(Math.ceil((end - this.moves) / areaOf(this)), this.weighting())) break;
      if (!this.minterms.takeWrong()) return this.kernel.lattice;
    }
    const fewest = this.kernel.wasm.fewestFaults.value;
    this.faults += (fewest - this.faults) / 2;
    // Heavy weights break a search out of its last few faults, but keep it from settling when it has many.
    const raise = this.raise * TUNING.raiseFactor ** (fewest <= TUNING.fewFaults ? 1 : -1);
    this.raise = Math.min(TUNING.mostRaise, Math.max(this.leastRaise, raise));
    this.forceStubborn();
    return null;
  }

  private forceStubborn(): void {
    const minterm = this.minterms.takeStubborn();
    if (minterm === undefined) return;
    if (!getBit(this.fn.on, minterm)) {
      this.kernel.load(cutPaths(this.kernel.lattice, minterm, this.random));
      return;
    }
    const whole = 2 ** this.fn.inputs.length;
    const product = expandToPrime(
      offSet(this.fn),
      { mask: whole - 1, bits: minterm },
      randomBelow(this.random, whole),
    );
    if (cellsOfCube(product).some((cell) => this.forbidden.has(cell))) return;
    const planted = plantProduct(this.kernel.lattice, product, minterm, this.random);
    if (planted) this.kernel.load(planted);
  }

  private weighting(): Weighting {
    const { raise } = this;
    const decay = TUNING.leastDecay * (raise / TUNING.leastRaise) ** TUNING.decayPower;
    return { raise, pathRaise: raise * TUNING.pathShare, decay };
  }
}
