import type { AnyAlgorithm } from '../support/algorithm.js';
import type { ParameterName } from './run-types.js';
import type { SynthesisRun } from './synthesis-run.js';

export interface SynthesisAlgorithm extends AnyAlgorithm {
  readonly parameters: readonly ParameterName[];
  /** Whether it goes on from `start` and `refuted`. The others always run cold. */
  readonly resumes?: boolean;
  /** Offers lattices and proofs to the run until it is finished or the deadline is over. */
  readonly run: (run: SynthesisRun) => void | Promise<void>;
}
