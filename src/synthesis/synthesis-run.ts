import { fitsWithin, padLattice } from '../lattice/compose.js';
import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import { admitsLattice } from '../lattice/limits.js';
import { type LowerBound, proofCovers, type Refutation } from '../lattice/lower-bound.js';
import { MAX_VERIFICATION_WORK } from '../lattice/verify.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { type AnyFunction, tabulated } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { type Deadline, deadlineIn, isOver, secondsLeft } from '../support/deadline.js';
import { limitOf } from '../support/host-limits.js';
import { verify, viewOf } from '../view/view.js';
import { type EngineOptions, engineOptions, type Technique } from './options.js';
import type { Statistics, SynthesisHooks, SynthesisParameters } from './run-types.js';

/** Well under a second of verifying, so that a run ends soon after its deadline. */
export const QUICK_VERIFICATION_WORK: number = 2 ** 25;

/** How long past its deadline a run may check its first lattice by SAT. */
const FIRST_CHECK_SECONDS: number = 1;

/** One algorithm at work on one function: its best lattice and bound so far. */
export class SynthesisRun {
  readonly deadline: Deadline;
  readonly options: EngineOptions;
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
    readonly fn: AnyFunction,
    readonly parameters: SynthesisParameters,
    readonly hooks: SynthesisHooks = {},
  ) {
    this.deadline = deadlineIn(parameters.seconds, hooks.stopFlag);
    this.options = engineOptions(parameters.options);
    this.refuted = [...(hooks.refuted ?? [])];
  }

  /** The function, for an algorithm that cannot do without its truth table. */
  get table(): BooleanFunction {
    return tabulated(this.fn, 'This algorithm');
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
    const { maxDelay } = this.parameters;
    if (areaOf(shape) < this.bound.area) return true;
    if (maxDelay !== undefined && shape.rows > maxDelay && viewOf(this.fn).constant() !== false) return true;
    return this.refuted.some((proof) => proofCovers(proof, shape, this.parameters));
  }

  /** Would a lattice of this shape be the smallest yet, or the first to fit the shape asked for? */
  wants(shape: Shape): boolean {
    return this.isSmallest(shape) || this.openShapeAround(shape) !== null;
  }

  /** Keeps the lattice if it is wanted, surely within the limits, and not too slow to verify. `by` gets the credit. */
  offer(lattice: Lattice, by: readonly Technique[] = []): boolean {
    if (!this.wants(lattice)) return false;
    if (!admitsLattice(lattice, this.parameters) || (this.best && !this.hasTimeToVerify(lattice)))
      return false;
    if (!this.passesInTime(lattice)) return false;
    const fitted = this.fit(lattice);
    if (!this.isSmallest(lattice)) return fitted;
    for (const technique of by) {
      this.count(`wins.${technique}`, 1);
      this.count(`saved.${technique}`, areaOf(this.best ?? lattice) - areaOf(lattice));
    }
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
    this.count('refutations', 1);
    this.hooks.onEvent?.({ kind: 'refutation', refutation, seconds: this.seconds });
  }

  private isSmallest(shape: Shape): boolean {
    return !this.best || areaOf(shape) < areaOf(this.best);
  }

  private openShapeAround(inner: Shape): Shape | null {
    const { shape } = this.parameters;
    return shape && !this.fitting && fitsWithin(inner, shape) ? shape : null;
  }

  private fit(lattice: Lattice): boolean {
    const shape = this.openShapeAround(lattice);
    if (!shape) return false;
    const padded = padLattice(lattice, shape);
    if (!admitsLattice(padded, this.parameters) || !this.passesInTime(padded)) return false;
    this.fitting = padded;
    return true;
  }

  private hasTimeToVerify(lattice: Lattice): boolean {
    const allowed = QUICK_VERIFICATION_WORK * (1 + secondsLeft(this.deadline));
    return viewOf(this.fn).verificationWork(lattice) <= Math.min(allowed, MAX_VERIFICATION_WORK);
  }

  private count(name: string, more: number): void {
    this.statistics[name] = Number(this.statistics[name] ?? 0) + more;
  }

  private passesInTime(lattice: Lattice): boolean {
    const seconds = Math.min(
      limitOf('satSeconds'),
      secondsLeft(this.deadline) + (this.best ? 0.2 : FIRST_CHECK_SECONDS),
    );
    const verdict = withinLimits(() => verify(lattice, this.fn, seconds));
    if (verdict && !verdict.valid)
      throw new Error(`An engine made a lattice that is wrong at minterm ${verdict.counterexample}.`);
    return verdict !== null;
  }

  private checkBound(): void {
    if (this.best && areaOf(this.best) < this.bound.area)
      throw new Error(
        `A bound of ${this.bound.area} is above a verified lattice of area ${areaOf(this.best)}.`,
      );
  }
}
