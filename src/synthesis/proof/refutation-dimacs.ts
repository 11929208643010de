// A refutation as a formula that any SAT solver can check, without trusting ours.
import { cellName } from '../../lattice/cell.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { mintermsOf } from '../../logic/truth-table.js';
import { DimacsWriter } from '../../sat/clause-sink.js';
import { AtlasError } from '../../support/atlas-error.js';
import { LatticeFormula, shapePaths } from './lattice-formula.js';
import { proofTarget } from './proof-target.js';

export const MAX_DIMACS_MEGABYTES: number = 32;

function comments(fn: BooleanFunction, { rows, cols, maxDelay }: Refutation, minterms: number): string[] {
  const cells = Array.from({ length: 2 + 2 * fn.inputs.length }, (_, cell) => cellName(cell, fn.inputs));
  const limit = maxDelay === undefined ? '' : ` with at most ${maxDelay} switches on its critical path`;
  return [
    `If this is unsatisfiable, no lattice of ${rows} rows and ${cols} columns${limit} computes the function.`,
    `Variable ${cells.length} * (${cols} * row + column) + k + 1 puts entry k of this list at that site, all counted from 0:`,
    cells.join(' '),
    `Each of ${minterms} minterms needs a top-to-bottom path of on-switches if the function is 1 there,`,
    'and a left-to-right 8-connected path of off-switches if it is 0.',
    'Other clauses follow from these, or keep one of several equivalent lattices: see docs/proofs.md.',
  ];
}

/** Unsatisfiable exactly when no lattice of the shape, within its delay limit, computes the function. */
export function refutationDimacs(fn: BooleanFunction, refutation: Refutation): string {
  const { rows, cols, maxDelay } = refutation;
  const tooLarge = (why: string): AtlasError =>
    new AtlasError('LIMIT_EXCEEDED', `The formula for ${rows}×${cols} is too large to export: ${why}.`);
  const paths = shapePaths(refutation, maxDelay);
  if (!paths) throw tooLarge('the shape has too many switches or paths');
  const writer = new DimacsWriter();
  const formula = new LatticeFormula(writer, proofTarget(fn, maxDelay), refutation, paths);
  for (const minterm of mintermsOf(fn.care)) {
    formula.addMinterm(minterm);
    if (writer.bytes > MAX_DIMACS_MEGABYTES * 2 ** 20) throw tooLarge(`it passes ${MAX_DIMACS_MEGABYTES} MB`);
  }
  return writer.text(comments(fn, refutation, formula.minterms.length));
}
