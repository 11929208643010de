// What the strategies of one search share: the record, and which shapes are still worth a try.

import { fitsWithin } from '../../lattice/compose.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { Limits } from '../../lattice/limits.js';
import { type Random, seededRandom } from '../../support/random.js';
import type { Specification } from '../../view/specification.js';
import type { Example } from '../../wide/samples.js';
import { DEFAULT_OPTIONS, type EngineOptions } from '../options.js';
import { fitsKernel, MAX_ROWS } from './kernel.js';
import { Lane } from './lane.js';

export interface SearchProblem {
  readonly specification: Specification;
  /** A lattice for the function, within the limits. */
  readonly start: Lattice;
  readonly seed: number;
  /** With a shape, it looks only for a lattice that fits that. */
  readonly limits?: Limits;
  readonly options?: EngineOptions;
  /** Look only for lattices of this height. `start` has it, and need not be right. */
  readonly rows?: number;
  /** Also look for shapes of up to this many times the record's area that hold no known lattice. */
  readonly slack?: number;
  /** Leaves the quick results to another thread, and begins with a long cooling. */
  readonly isPatient?: boolean;
  /** False for a shape that is ruled out. */
  readonly isOpen: (shape: Shape) => boolean;
}

export class Frontier {
  best: Lattice;
  readonly random: Random;
  /** Those that the last record was found with. */
  examples: readonly Example[] | undefined;

  readonly options: EngineOptions;
  readonly limits: Limits;
  private known: Shape[];

  constructor(readonly problem: SearchProblem) {
    this.options = problem.options ?? DEFAULT_OPTIONS;
    this.limits = problem.limits ?? {};
    this.best = problem.start;
    this.known = [problem.start];
    this.random = seededRandom(problem.seed);
  }

  learn(lattice: Lattice): void {
    if (areaOf(lattice) < areaOf(this.best)) this.best = lattice;
    this.known = [...this.known.filter((other) => !fitsWithin(lattice, other)), lattice];
  }

  newLane(examples: readonly Example[] | undefined = this.examples): Lane {
    return new Lane(this.problem, this.random, examples);
  }

  /** Haste is for a search that has set no record yet, while the best is far larger than this shape. */
  isHastyAt(shape: Shape): boolean {
    const { problem, limits, options } = this;
    const isHeldBack = problem.isPatient || limits.maxDelay !== undefined || problem.specification.isComplete;
    const wantsAny = options.use.haste && this.examples === undefined && !isHeldBack;
    return wantsAny && areaOf(this.best) > options.haste.leastGap * areaOf(shape);
  }

  get mostRows(): number {
    return Math.min(MAX_ROWS, this.problem.rows ?? this.limits.maxDelay ?? MAX_ROWS);
  }

  isWorkable(shape: Shape): boolean {
    const { specification, isOpen, rows = shape.rows } = this.problem;
    return (
      shape.rows === rows &&
      shape.rows <= this.mostRows &&
      shape.cols > 0 &&
      fitsKernel(shape, specification.inputCount) &&
      isOpen(shape)
    );
  }

  /** For each height, the widest shape of at most this area that holds no known lattice, if it is workable. */
  shapesWithin(area: number): Shape[] {
    return Array.from({ length: Math.min(this.mostRows, area) }, (_, row) => ({
      rows: row + 1,
      cols: this.known.reduce(
        (most, { rows, cols }) => (rows <= row + 1 ? Math.min(most, cols - 1) : most),
        Math.floor(area / (row + 1)),
      ),
    })).filter((shape) => this.isWorkable(shape));
  }
}

/** A way to look for records. */
export interface Strategy {
  /** The lane to give the next turn to, or null when the strategy has no shape to try. */
  nextLane(): Lane | null;
  takeTurn(lane: Lane, moves: number): Lattice | null;
}
