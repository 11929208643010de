import type { Lattice } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { Statistics, SynthesisHooks, SynthesisParameters } from './algorithm.js';
import { synthesisAlgorithm } from './registry.js';
import { SynthesisRun } from './synthesis-run.js';

export interface SynthesisOptions extends Partial<SynthesisParameters>, SynthesisHooks {
  readonly algorithm?: string;
}

export interface SynthesisResult {
  readonly algorithm: string;
  /** Verified. Null only when a fixed shape was asked for and no lattice was found in it. */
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

export async function synthesize(
  fn: BooleanFunction,
  options: SynthesisOptions = {},
): Promise<SynthesisResult> {
  const algorithm = synthesisAlgorithm(options.algorithm);
  const { seconds = 10, threads = 2, seed = 1, maxDelay, shape, moves, dulb } = options;
  const hooks = algorithm.resumes ? options : { stopFlag: options.stopFlag, onEvent: options.onEvent };
  const run = new SynthesisRun(fn, { seconds, threads, seed, maxDelay, shape, moves, dulb }, hooks);
  await algorithm.run(run);
  return {
    algorithm: algorithm.name,
    lattice: run.best,
    lowerBound: run.bound,
    optimal: run.optimal,
    refuted: run.refuted,
    timedOut: run.timedOut || (run.over && !run.optimal),
    seconds: run.seconds,
    statistics: run.statistics,
  };
}
