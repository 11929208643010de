import type { ParameterName } from './run-types.js';
import type { SynthesisRun } from './synthesis-run.js';

export type * from './run-types.js';

export interface SynthesisAlgorithm {
  readonly name: string;
  /** Raised whenever the results may change, so that memoized runs are made again. */
  readonly version: number;
  readonly description: string;
  /** The key of the paper that this is our implementation of. */
  readonly source?: string;
  /** The parameters that change its result. */
  readonly parameters: readonly ParameterName[];
  /** Whether it goes on from `start` and `refuted`. The others always run cold. */
  readonly resumes?: boolean;
  /** Offers lattices and proofs to the run until it is finished or the deadline is over. */
  readonly run: (run: SynthesisRun) => void | Promise<void>;
}
