import type { Lattice } from '../lattice/lattice.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { badInput } from '../support/atlas-error.js';
import { verify } from '../view/view.js';

/** Returns the lattice if it is right. It came from the caller, so a wrong one is bad input and not our bug. */
export function checkGiven(lattice: Lattice, fn: AnyFunction, what: string): Lattice {
  const verdict = verify(lattice, fn);
  if (verdict.valid) return lattice;
  throw badInput(`The ${what} differs from the function at minterm ${verdict.counterexample}.`);
}
