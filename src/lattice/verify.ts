// The verifier computes the lattice's whole truth table or, for a wide function, asks SAT for a minterm that it
// gets wrong. It shares no code with the search's kernel.

import { type BooleanFunction, createFunction } from '../logic/boolean-function.js';
import { getBit, lowestBit, type TruthTable } from '../logic/truth-table.js';
import type { Minterm, WideFunction } from '../logic/wide-function.js';
import { badInput, checkAtMost } from '../support/atlas-error.js';
import type { Deadline } from '../support/deadline.js';
import { whereIs, within } from '../wide/input-solver.js';
import { areaOf, type Lattice } from './lattice.js';
import { LatticeEvaluator } from './lattice-evaluator.js';
import { whereLatticeIs } from './lattice-sets.js';

/** Any lattice within `MAX_CELLS` on 15 inputs, or of 32,000 cells on 20. Composed lattices cost far less. */
export const MAX_VERIFICATION_WORK: number = 2 ** 30;

/** Right, or else an input on which the lattice and its function differ. */
export type Verdict<Bits extends Minterm = number> =
  | { readonly valid: true }
  | { readonly valid: false; readonly counterexample: Bits; readonly expected: boolean };

export function checkWellFormed(lattice: Lattice, inputCount: number): void {
  const { rows, cols, cells } = lattice;
  const isSide = (length: number): boolean => Number.isInteger(length) && length > 0;
  if (!isSide(rows) || !isSide(cols) || cells.length !== areaOf(lattice))
    throw badInput(`A ${rows}×${cols} lattice cannot have ${cells.length} cells.`);
  if (cells.some((cell) => cell >= 2 + 2 * inputCount))
    throw badInput(`The lattice uses an input beyond the function's ${inputCount}.`);
}

function tableOfLattice(lattice: Lattice, inputCount: number): TruthTable {
  checkWellFormed(lattice, inputCount);
  const evaluator = new LatticeEvaluator(lattice, inputCount);
  const message = `This ${lattice.rows}×${lattice.cols} lattice on ${inputCount} inputs is too large to verify: it needs ${evaluator.work} steps, and the limit is ${MAX_VERIFICATION_WORK}.`;
  checkAtMost(evaluator.work, MAX_VERIFICATION_WORK, message);
  return evaluator.table();
}

export function verifyBySat(lattice: Lattice, fn: WideFunction, deadline: Deadline): Verdict<bigint> {
  checkWellFormed(lattice, fn.inputs.length);
  for (const expected of [true, false]) {
    const sets = [whereIs(fn, expected), whereLatticeIs(lattice, !expected)];
    const counterexample = within(
      fn.inputs.length,
      sets,
      (solver) => (solver.allows() ? solver.minterm() : null),
      deadline,
    );
    if (counterexample !== null) return { valid: false, counterexample, expected };
  }
  return { valid: true };
}

export function verifyByTable(lattice: Lattice, fn: BooleanFunction): Verdict {
  const table = tableOfLattice(lattice, fn.inputs.length);
  for (let word = 0; word < fn.care.length; word++) {
    const wrong = (table[word] ^ fn.on[word]) & fn.care[word];
    if (wrong === 0) continue;
    const counterexample = word * 32 + lowestBit(wrong);
    return { valid: false, counterexample, expected: getBit(fn.on, counterexample) };
  }
  return { valid: true };
}

/** The fully specified function that the lattice computes, over all the given inputs. */
export function functionOfLattice(lattice: Lattice, inputs: readonly string[]): BooleanFunction {
  return createFunction(inputs, tableOfLattice(lattice, inputs.length));
}
