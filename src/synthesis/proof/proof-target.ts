import { neededLiterals, sensitiveInputs } from '../../lattice/bound-facts.js';
import type { Cell } from '../../lattice/cell.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { type InputSymmetry, inputSymmetries } from './input-symmetries.js';

/** A function with what the formulas of all its shapes need, worked out once. */
export interface ProofTarget {
  readonly fn: BooleanFunction;
  readonly maxDelay?: number;
  /** By minterm, as a mask. */
  readonly sensitive: Uint32Array;
  readonly needed: readonly Cell[];
  readonly symmetries: readonly InputSymmetry[];
}

export function proofTarget(fn: BooleanFunction, maxDelay?: number): ProofTarget {
  return {
    fn,
    maxDelay,
    sensitive: sensitiveInputs(fn),
    needed: neededLiterals(fn),
    symmetries: inputSymmetries(fn),
  };
}
