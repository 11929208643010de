import { fitsWithin, padLattice } from '../lattice/compose.js';
import { meetsDelay } from '../lattice/critical-path.js';
import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import { verify } from '../lattice/verify.js';
import { type BooleanFunction, constantValue } from '../logic/boolean-function.js';
import { type Deadline, deadlineIn, isOver } from '../support/deadline.js';
import type { Statistics, SynthesisHooks, SynthesisParameters } from './algorithm.js';

/** One algorithm at work on one function: its best lattice and bound so far. */
export class SynthesisRun {
  readonly deadline: Deadline;
  readonly statistics: Statistics = {};
  /** Those from `hooks.refuted`, then this run's own. */
  readonly refuted: Refutation[];
  /** The least area so far, whatever its shape. */
  best: Lattice | null = null;
  /** A lattice of exactly the shape asked for, within the delay limit. */
  fitting: Lattice | null = null;
  bound: LowerBound = { area: 1, reason: 'A lattice has at least one switch.' };
  /** Set by an algorithm whose limit cut some of its work short, even if it then ended early. */
  timedOut: boolean = false;
  private readonly startedAt: number = performance.now();

  constructor(
    readonly fn: BooleanFunction,
    readonly parameters: SynthesisParameters,
    readonly hooks: SynthesisHooks = {},
  ) {
    this.deadline = deadlineIn(parameters.seconds, hooks.stopFlag);
    this.refuted = [...(hooks.refuted ?? [])];
  }

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  /** Within the delay limit, if there is one. */
  get optimal(): boolean {
    return this.best !== null && areaOf(this.best) <= this.bound.area;
  }

  get over(): boolean {
    return isOver(this.deadline);
  }

  /** The answer so far for the shape asked for, if one was. */
  get fits(): 'yes' | 'no' | 'unknown' | undefined {
    const { shape } = this.parameters;
    if (!shape) return undefined;
    if (this.fitting) return 'yes';
    return this.rulesOut(shape) ? 'no' : 'unknown';
  }

  /** Nothing is left to find: the shape asked for is answered or, without one, the best is optimal. */
  get finished(): boolean {
    return this.parameters.shape ? this.fits !== 'unknown' : this.optimal;
  }

  /** Is it proved that no lattice of exactly this shape meets the delay limit? */
  rulesOut(shape: Shape): boolean {
    const { maxDelay = Number.POSITIVE_INFINITY } = this.parameters;
    if (areaOf(shape) < this.bound.area) return true;
    if (shape.rows > maxDelay && constantValue(this.fn) !== false) return true;
    // Added rows lengthen every path, so a proof under a delay limit says nothing of fewer rows.
    return this.refuted.some(
      (proof) =>
        fitsWithin(shape, proof) &&
        (proof.maxDelay === undefined || (proof.maxDelay >= maxDelay && proof.rows === shape.rows)),
    );
  }

  /** Keeps the lattice if it is surely within the delay limit, and is the smallest yet or first fits the shape. */
  offer(lattice: Lattice): boolean {
    const { shape } = this.parameters;
    const smaller = !this.best || areaOf(lattice) < areaOf(this.best);
    const answers = shape !== undefined && !this.fitting && fitsWithin(lattice, shape);
    if (!smaller && !answers) return false;
    this.checkLattice(lattice);
    if (!this.withinDelay(lattice)) return false;
    const fitted = answers && this.fit(padLattice(lattice, shape));
    if (!smaller) return fitted;
    this.best = lattice;
    this.checkBound();
    this.hooks.onEvent?.({ kind: 'lattice', lattice, seconds: this.seconds });
    return true;
  }

  raiseBound(bound: LowerBound): void {
    if (bound.area <= this.bound.area) return;
    this.bound = bound;
    this.checkBound();
    this.hooks.onEvent?.({ kind: 'bound', bound, seconds: this.seconds });
  }

  /** Only for a complete proof: never a time-out or a restricted model. */
  refute(refutation: Refutation): void {
    this.refuted.push(refutation);
    this.hooks.onEvent?.({ kind: 'refutation', refutation, seconds: this.seconds });
  }

  private fit(padded: Lattice): boolean {
    if (!this.withinDelay(padded)) return false;
    this.checkLattice(padded);
    this.fitting = padded;
    return true;
  }

  private withinDelay(lattice: Lattice): boolean {
    const { maxDelay } = this.parameters;
    return maxDelay === undefined || meetsDelay(lattice, maxDelay) === true;
  }

  private checkLattice(lattice: Lattice): void {
    const verdict = verify(lattice, this.fn);
    if (!verdict.valid)
      throw new Error(`An engine made a lattice that is wrong at minterm ${verdict.counterexample}.`);
  }

  private checkBound(): void {
    if (this.best && areaOf(this.best) < this.bound.area) {
      throw new Error(
        `A bound of ${this.bound.area} is above a verified lattice of area ${areaOf(this.best)}.`,
      );
    }
  }
}
