// The entry file of the threads that a circuit's outputs share.
import { type SynthesisOptions, type SynthesisResult, synthesize } from '../buildable/synthesize.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Answer } from '../support/thread-errors.js';
import { answerOf } from '../support/thread-errors.js';

export function synthesizeOutput({
  fn,
  options,
}: {
  fn: AnyFunction;
  options: SynthesisOptions;
}): Promise<Answer<SynthesisResult>> {
  return answerOf(() => synthesize(fn, options));
}

export { narrowLattice } from './narrow-lattice.js';
