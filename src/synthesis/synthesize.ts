import { ONE, ZERO } from '../lattice/cell.js';
import { areaOf, filledLattice, type Lattice } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { notApplicable } from '../support/atlas-error.js';
import { viewOf } from '../view/view.js';
import { undecided } from '../wide/input-solver.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { checkGiven } from './check-given.js';
import { checkDelayLimit, checkSupported, type GivenParameters, resolveParameters } from './parameters.js';
import { synthesisAlgorithm } from './registry.js';
import type { Statistics, SynthesisHooks } from './run-types.js';
import { SynthesisRun } from './synthesis-run.js';

export interface LatticeOptions extends GivenParameters, SynthesisHooks {
  readonly algorithm?: string;
}

export interface LatticeResult {
  readonly algorithm: string;
  /** Verified. For a fixed shape it has exactly that shape, and is null unless `fits` is `yes`. */
  readonly lattice: Lattice | null;
  /** The answer for a fixed shape: `no` is proved. */
  readonly fits?: 'yes' | 'no' | 'unknown';
  readonly lowerBound: LowerBound;
  readonly optimal: boolean;
  readonly refuted: readonly Refutation[];
  readonly timedOut: boolean;
  readonly seconds: number;
  readonly statistics: Statistics;
}

/** For each of a wide function's two covers. */
const [COVER_SHARE, LEAST_COVER_SECONDS] = [0.25, 0.3];

function startRun(algorithm: SynthesisAlgorithm, fn: AnyFunction, options: LatticeOptions): SynthesisRun {
  const parameters = resolveParameters(options);
  checkSupported(algorithm, parameters);
  if (parameters.objective) throw notApplicable('This search makes only the area least, and wires nothing.');
  const { start, refuted, formula, stopFlag, onEvent, tracing } = options;
  const cold = { formula, stopFlag, onEvent, tracing };
  const run = new SynthesisRun(fn, parameters, algorithm.resumes ? { ...cold, start, refuted } : cold);
  const { maxDelay } = parameters;
  // They are remembered, so this holds all later uses to the time limit.
  const view = viewOf(fn);
  view.prepared(Math.max(LEAST_COVER_SECONDS, parameters.seconds * COVER_SHARE));
  if (maxDelay !== undefined && maxDelay < fn.inputs.length)
    checkDelayLimit(maxDelay, view.leastDegree(), !view.table);
  const constant = view.constant();
  if (constant !== null) run.offer(filledLattice(1, 1, constant ? ONE : ZERO));
  if (run.hooks.start) run.offer(checkGiven(run.hooks.start, fn, 'starting lattice'));
  return run;
}

/** Runs one algorithm on one function, until its answer is proved, it has no more to try, or time is up. */
export async function synthesize(fn: AnyFunction, options: LatticeOptions = {}): Promise<LatticeResult> {
  const algorithm = synthesisAlgorithm(options.algorithm);
  const run = startRun(algorithm, fn, options);
  if (!run.finished) await algorithm.run(run);
  const { shape, maxDelay } = run.parameters;
  const lattice = shape ? run.fitting : run.best;
  if (!lattice && !shape) {
    if (maxDelay === undefined)
      throw undecided(`the run's time limit of ${run.parameters.seconds} s. Raise \`seconds\``);
    throw notApplicable(
      `The algorithm "${algorithm.name}" gives no lattice that is surely within a delay limit of ${maxDelay}. Use "auto".`,
    );
  }
  return {
    algorithm: algorithm.name,
    lattice,
    fits: run.fits,
    lowerBound: run.bound,
    optimal: lattice !== null && !run.parameters.objective && areaOf(lattice) <= run.bound.area,
    refuted: run.refuted,
    timedOut: run.timedOut || (run.over && !run.finished && algorithm.parameters.includes('seconds')),
    seconds: run.seconds,
    statistics: run.statistics,
  };
}
