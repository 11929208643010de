import { meetsDelay } from '../lattice/critical-path.js';
import { areaOf, type Lattice } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import { verify } from '../lattice/verify.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { type Deadline, deadlineIn, isOver } from '../support/deadline.js';
import type { Statistics, SynthesisHooks, SynthesisParameters } from './algorithm.js';

/** One algorithm at work on one function: its best lattice and bound so far. */
export class SynthesisRun {
  readonly deadline: Deadline;
  readonly statistics: Statistics = {};
  /** Those from `hooks.refuted`, then this run's own. */
  readonly refuted: Refutation[];
  best: Lattice | null = null;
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

  /** Keeps the lattice if it is smaller than the best and surely within the delay limit. */
  offer(lattice: Lattice): boolean {
    if (this.best && areaOf(lattice) >= areaOf(this.best)) return false;
    const verdict = verify(lattice, this.fn);
    if (!verdict.valid)
      throw new Error(`An engine made a lattice that is wrong at minterm ${verdict.counterexample}.`);
    const { maxDelay } = this.parameters;
    if (maxDelay !== undefined && meetsDelay(lattice, maxDelay) !== true) return false;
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

  private checkBound(): void {
    if (this.best && areaOf(this.best) < this.bound.area) {
      throw new Error(
        `A bound of ${this.bound.area} is above a verified lattice of area ${areaOf(this.best)}.`,
      );
    }
  }
}
