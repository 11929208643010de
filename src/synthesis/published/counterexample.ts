// The papers encode every row of the truth table at once. We add a row only when a candidate lattice gets it
// wrong, which gives the same answers from a few dozen rows.
import { type Cell, isOnAt, literalCell } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { type BooleanFunction, valueAt } from '../../logic/boolean-function.js';
import { and, mintermsOf, xor } from '../../logic/truth-table.js';
import { TUNING } from './options.js';

/** If flipping an input flips the function here, every path that decides this minterm holds its literal. */
export function pivotalLiterals(fn: BooleanFunction, minterm: number): Cell[] {
  const value = valueAt(fn, minterm);
  return [...fn.inputs.keys()]
    .filter((input) => valueAt(fn, minterm ^ (1 << input)) === !value)
    .map((input) => literalCell(input, isOnAt(literalCell(input), minterm) !== value));
}

/** A minterm that the lattice gets wrong. Those with the most pivotal literals constrain a formula most. */
export function counterexample(lattice: Lattice, fn: BooleanFunction): number | null {
  const wrong = mintermsOf(and(xor(functionOfLattice(lattice, fn.inputs).on, fn.on), fn.care));
  const stride = Math.ceil(wrong.length / TUNING.counterexamplesCompared) | 1;
  let [best, most]: [number | null, number] = [null, -1];
  for (let at = 0; at < wrong.length; at += stride) {
    const pivots = pivotalLiterals(fn, wrong[at]).length;
    if (pivots > most) [best, most] = [wrong[at], pivots];
  }
  return best;
}
