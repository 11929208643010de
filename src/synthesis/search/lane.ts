// One lattice under repair. It keeps its examples and their weights from one shape to the next.

import type { Cell } from '../../lattice/cell.js';
import { areaOf, buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { Limits } from '../../lattice/limits.js';
import { type Random, randomBelow } from '../../support/random.js';
import { BLOCK_SLOTS, type Specification } from '../../view/specification.js';
import type { Example } from '../../wide/samples.js';
import { DEFAULT_OPTIONS, type EngineOptions, type Technique } from '../options.js';
import { cutPaths, plantProduct } from './force-minterm.js';
import { Kernel, MAX_ROWS, type Weighting } from './kernel.js';
import { shrunk, stretched } from './reshape.js';
import { WorkingSet } from './working-set.js';

export type Pace = Omit<EngineOptions['haste'], 'leastGap' | 'otherShare'>;

export interface LaneSetting {
  readonly specification: Specification;
  readonly limits?: Limits;
  readonly options?: EngineOptions;
}

export class Lane {
  rows: number = 0;
  cols: number = 0;
  /** The fewest faults in a turn, averaged over the last few. */
  faults: number = 0;
  /** The last call of `settle` took in new examples. */
  learning: boolean = false;
  isHasty: boolean = false;
  readonly options: EngineOptions;
  /** The techniques that have had a hand in its lattice since its last record. */
  readonly helpers: Set<Technique> = new Set();
  private readonly usualPace: Pace;
  private readonly isDelayLimited: boolean;
  private readonly specification: Specification;
  private raise: number;
  private movesAtAim: number = 0;
  private readonly forbidden: Set<Cell> = new Set();
  private readonly kernel: Kernel;
  private readonly minterms: WorkingSet;

  constructor(
    { specification, limits = {}, options = DEFAULT_OPTIONS }: LaneSetting,
    private readonly random: Random,
    examples?: readonly Example[],
  ) {
    [this.specification, this.options, this.raise] = [specification, options, options.search.firstRaise];
    this.usualPace = { ...options.search, ...options.anneal, inertia: 0 };
    this.isDelayLimited = limits.maxDelay !== undefined;
    this.kernel = new Kernel(specification.inputCount, randomBelow(random, 2 ** 31), limits);
    this.minterms = new WorkingSet(this.kernel, specification, random, options.search, examples);
    if (options.use.shunning) for (const cell of specification.shunned ?? []) this.forbid(cell);
  }

  get pace(): Pace {
    return this.isHasty ? this.options.haste : this.usualPace;
  }

  /** Call it at a record. */
  takeCredit(): Technique[] {
    if (this.isHasty) this.helpers.add('haste');
    if (this.forbidden.size > 0) this.helpers.add('shunning');
    const credit = [...this.helpers];
    this.helpers.clear();
    return credit;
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
    if (!this.options.use.bends) bends = 0;
    if (bends > 0) this.helpers.add('bends');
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
    const { raise, pace } = this;
    const { search, use } = this.options;
    const decay = search.leastDecay * (raise / search.leastRaise) ** search.decayPower;
    this.setTemperature(search.temperature, pace.inertia);
    this.learning = false;
    const found = this.search(moves, { raise, pathRaise: raise * search.pathShare, decay });
    if (found) return found;
    // Heavy weights break a search out of its last few faults, but keep it from settling when it has many.
    const next = raise * search.raiseFactor ** (this.fewestFaults <= pace.fewFaults ? 1 : -1);
    const least = this.isDelayLimited ? search.leastLimitedRaise : search.leastRaise;
    this.raise = Math.min(pace.mostRaise, Math.max(least, next));
    if (use.forcing) this.forceStubborn();
    return null;
  }

  /** Like `push`, but with the temperature and the weights' pace left to the caller. */
  settle(moves: number, temperature: number, raise: number, decay: number): Lattice | null {
    const { search } = this.options;
    this.setTemperature(temperature, 0);
    const found = this.search(moves, { raise, pathRaise: raise * search.pathShare, decay });
    // Heat alone keeps a few faults alive, so new examples do not wait for the last one to go.
    this.learning =
      !found &&
      temperature <= search.learningHeat &&
      this.fewestFaults <= areaOf(this) * search.learningFaults * temperature ** 2 + 1 &&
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
    const { search } = this.options;
    if (!this.isDelayLimited) wasm.setTemperature(temperature, 0);
    else wasm.setTemperature(temperature * search.limitedCooling, search.surcharge);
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
    this.helpers.add('forcing');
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
