// A refutation as a formula that any SAT solver can check, without trusting ours.
import type { Refutation } from '../../lattice/lower-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { claimFormula, completeClaim } from './claim-formula.js';

/** Unsatisfiable exactly when no lattice of the shape, within its delay limit, computes the function. */
export function refutationDimacs(fn: AnyFunction, refutation: Refutation): string {
  return claimFormula(fn, completeClaim(fn, refutation)).dimacs();
}
