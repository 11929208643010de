// One lattice under repair. It keeps its examples and their weights from one shape to the next.

import type { Cell } from '../../lattice/cell.js';
import { areaOf, buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import { type Random, randomBelow } from '../../support/random.js';
import type { Example } from '../../wide/samples.js';
import { cutPaths, plantProduct } from './force-minterm.js';
import { BLOCK_SLOTS, Kernel, MAX_ROWS, type Weighting } from './kernel.js';
import { shrunk, stretched } from './reshape.js';
import type { Specification } from './specification.js';
import type { Pace } from './tuning.js';
import { TUNING, USUAL_PACE } from './tuning.js';
import { WorkingSet } from './working-set.js';

export class Lane {
  rows: number = 0;
  cols: number = 0;
  /** The fewest faults in a turn, averaged over the last few. */
  faults: number = 0;
  /** The last call of `settle` took in new examples. */
  learning: boolean = false;
  pace: Pace = USUAL_PACE;
  private raise: number = TUNING.firstRaise;
  private movesAtAim: number = 0;
  private readonly forbidden: Set<Cell> = new Set();
  private readonly kernel: Kernel;
  private readonly minterms: WorkingSet;

  constructor(
    private readonly specification: Specification,
    private readonly maxDelay: number | undefined,
    private readonly random: Random,
    examples?: readonly Example[],
  ) {
    this.kernel = new Kernel(specification.inputCount, randomBelow(random, 2 ** 31), maxDelay);
    this.minterms = new WorkingSet(this.kernel, specification, random, examples);
    for (const cell of specification.shunned ?? []) this.forbid(cell);
  }

  get moves(): number {
    return this.kernel.moves;
  }

  /** Those at the present shape. */
  get sweeps(): number {
    return (this.moves - this.movesAtAim) / areaOf(this);
  }

  /** A move costs more in a taller lattice, and with more examples. */
  get moveCost(): number {
    return (100 + this.rows ** 2) * Math.ceil(this.examples.length / BLOCK_SLOTS);
  }

  get examples(): readonly Example[] {
    return this.minterms.examples;
  }

  /** No move will choose this cell. */
  forbid(cell: Cell): void {
    this.forbidden.add(cell);
  }

  /** Goes on from a lattice of any shape, or from the lane's own. Seams may be bent `bends` times. */
  aimAt({ rows, cols }: Shape, from: Lattice = this.kernel.lattice, bends: number = 0): void {
    const harm = (lattice: Lattice): number => {
      this.kernel.load(lattice);
      return this.kernel.wasm.faultWeight();
    };
    let lattice = from;
    if (lattice.rows > MAX_ROWS || lattice.rows < rows)
      lattice = stretched(lattice, 'rows', rows, this.random);
    if (lattice.cols < cols || !this.kernel.holds(lattice))
      lattice = stretched(lattice, 'cols', cols, this.random);
    if (!this.kernel.holds(lattice)) lattice = stretched(lattice, 'rows', rows, this.random);
    if (lattice.rows > rows) lattice = shrunk(lattice, 'rows', rows, bends, harm, this.random);
    if (lattice.cols > cols) lattice = shrunk(lattice, 'cols', cols, bends, harm, this.random);
    this.kernel.load(lattice);
    [this.rows, this.cols, this.movesAtAim] = [rows, cols, this.moves];
  }

  enrich(examples: number): void {
    this.minterms.enrich(examples);
  }

  /** Starts from random cells. */
  scramble(shape: Shape): void {
    const cells = 2 * this.specification.inputCount + 2;
    this.aimAt(
      shape,
      buildLattice(shape.rows, shape.cols, () => randomBelow(this.random, cells)),
    );
  }

  /** Searches at a low temperature, under weights that find their own pace. Returns a lattice that is right on every minterm, if the turn ends in one. */
  push(moves: number): Lattice | null {
    const { raise, maxDelay, pace } = this;
    const decay = TUNING.leastDecay * (raise / TUNING.leastRaise) ** TUNING.decayPower;
    this.setTemperature(TUNING.temperature, pace.inertia);
    this.learning = false;
    const found = this.search(moves, { raise, pathRaise: raise * TUNING.pathShare, decay });
    if (found) return found;
    // Heavy weights break a search out of its last few faults, but keep it from settling when it has many.
    const next = raise * TUNING.raiseFactor ** (this.fewestFaults <= pace.fewFaults ? 1 : -1);
    const least = maxDelay === undefined ? TUNING.leastRaise : TUNING.leastLimitedRaise;
    this.raise = Math.min(pace.mostRaise, Math.max(least, next));
    this.forceStubborn();
    return null;
  }

  /** Like `push`, but with the temperature and the weights' pace left to the caller. */
  settle(moves: number, temperature: number, raise: number, decay: number): Lattice | null {
    this.setTemperature(temperature, 0);
    const found = this.search(moves, { raise, pathRaise: raise * TUNING.pathShare, decay });
    // Heat alone keeps a few faults alive, so new examples do not wait for the last one to go.
    this.learning =
      !found &&
      temperature <= TUNING.learningHeat &&
      this.fewestFaults <= areaOf(this) * TUNING.learningFaults * temperature ** 2 + 1 &&
      this.minterms.takeWrong(false, this.pace);
    this.raise = this.pace.raiseAfterCooling;
    return found;
  }

  private get fewestFaults(): number {
    return this.kernel.wasm.fewestFaults.value;
  }

  private setTemperature(temperature: number, inertia: number): void {
    const { wasm } = this.kernel;
    wasm.setInertia(inertia);
    if (this.maxDelay === undefined) wasm.setTemperature(temperature, 0);
    else wasm.setTemperature(temperature * TUNING.limitedCooling, TUNING.surcharge);
    for (const cell of this.forbidden) wasm.forbidCell(cell);
  }

  private search(moves: number, weighting: Weighting): Lattice | null {
    const end = this.moves + moves;
    while (this.moves < end) {
      if (!this.kernel.search(Math.ceil((end - this.moves) / areaOf(this)), weighting)) break;
      if (!this.minterms.takeWrong(true, this.pace)) return this.kernel.lattice;
    }
    this.faults += (this.fewestFaults - this.faults) / 2;
    return null;
  }

  private forceStubborn(): void {
    const { kernel, random } = this;
    const example = this.minterms.takeStubborn();
    if (!example) return;
    if (!example.value) {
      kernel.load(cutPaths(kernel.lattice, example.minterm, random));
      return;
    }
    const product = this.specification.productAround(example.minterm, random);
    if (product.some((cell) => this.forbidden.has(cell))) return;
    const planted = plantProduct(kernel.lattice, product, example.minterm, random);
    if (planted) kernel.load(planted);
  }
}
