import { findByName } from '../support/find-by-name.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { dualProduct } from './dual-product.js';

/** The default comes first. */
export const synthesisAlgorithms: readonly SynthesisAlgorithm[] = [dualProduct];

export function synthesisAlgorithm(name?: string): SynthesisAlgorithm {
  return findByName(synthesisAlgorithms, 'synthesis', name);
}
