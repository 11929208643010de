// The formula that a statement names, built from the function alone.

import { cellName } from '../../lattice/cell.js';
import { type Lattice, substituteInputs } from '../../lattice/lattice.js';
import { type Refutation, refutationName } from '../../lattice/lower-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { DimacsWriter } from '../../sat/clause-sink.js';
import { AtlasError, badInput } from '../../support/atlas-error.js';
import { cellsOfRenaming, renamedFunction } from '../../view/renaming.js';
import { fingerprintOf, viewOf } from '../../view/view.js';
import { ENCODING, LatticeFormula, type ShapePaths, shapePaths } from './lattice-formula.js';
import { MintermChoice } from './minterm-choice.js';
import { createStatement, type Statement } from './statement.js';

export const MAX_DIMACS_MEGABYTES: number = 32;
/** How many minterms of a complete formula get all their clauses. */
const OPENING_MINTERMS = 16;

export interface StatementFormula {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
  dimacs(): string;
  /** What a solution stands for, in the function's own inputs. It is yet to be verified. */
  lattice(isTrue: (variable: number) => boolean): Lattice;
}

function formulaTooLarge({ rows, cols }: Refutation, why: string): AtlasError {
  return new AtlasError('LIMIT_EXCEEDED', `The formula for ${rows}×${cols} is too large to export: ${why}.`);
}

function pathsOf(refutation: Refutation): ShapePaths {
  const paths = shapePaths(refutation, refutation.maxDelay);
  if (!paths) throw formulaTooLarge(refutation, 'the shape has too many switches or paths');
  return paths;
}

function comments(statement: Statement, cells: readonly string[], minterms: number): string[] {
  return [
    `If this is unsatisfiable, no lattice of ${refutationName(statement)}, rows by columns, computes the function.`,
    `Variable ${cells.length} * (${statement.cols} * row + column) + k + 1 puts entry k of this list at that site, all counted from 0:`,
    cells.join(' '),
    `Each of ${minterms} minterms needs a top-to-bottom path of on-switches if the function is 1 there,`,
    'and a left-to-right 8-connected path of off-switches if it is 0.',
    'Other clauses follow from these, or keep one of several equivalent lattices: see docs/proofs.md.',
  ];
}

/** Refuses a statement about another function. */
export function statementFormula(fn: AnyFunction, statement: Statement): StatementFormula {
  const refuse = (why: string): AtlasError => badInput(`The claim ${why}.`);
  if (statement.encoding !== ENCODING)
    throw refuse(`is for encoding ${statement.encoding}, and this release builds encoding ${ENCODING}`);
  const standsFor = cellsOfRenaming(statement.renaming, fn.inputs.length);
  const renamed = standsFor && renamedFunction(fn, standsFor);
  if (!standsFor || !renamed || fingerprintOf(renamed) !== statement.fingerprint)
    throw refuse('is about another function');

  const target = viewOf(renamed).proofTarget(statement);
  const writer = new DimacsWriter();
  const formula = new LatticeFormula(writer, target, statement, pathsOf(statement));
  const add = (minterm: string, brief: boolean): void => {
    if (minterm.length !== target.inputCount || target.valueAt(minterm) === null)
      throw refuse('lists a minterm that the function does not have, or does not care about');
    formula.addMinterm(minterm, brief);
    if (writer.bytes > MAX_DIMACS_MEGABYTES * 2 ** 20)
      throw formulaTooLarge(statement, `it passes ${MAX_DIMACS_MEGABYTES} MB`);
  };
  const listed = new Set(statement.minterms);
  for (const minterm of listed) add(minterm, false);
  for (const minterm of statement.complete ? target.everyMinterm() : [])
    if (!listed.has(minterm)) add(minterm, true);

  const cells = [0, 1, ...standsFor.flatMap((cell) => [cell, cell ^ 1])].map((cell) =>
    cellName(cell, fn.inputs),
  );
  return {
    variables: writer.variables,
    get clauses(): number[][] {
      return writer.clauses;
    },
    dimacs: () => writer.text(comments(statement, cells, formula.minterms.length)),
    lattice: (isTrue) => substituteInputs(formula.lattice(isTrue), standsFor),
  };
}

/** A statement whose formula is unsatisfiable exactly when no lattice of the shape, within its delay limit, is right. */
export function completeStatement(fn: AnyFunction, { rows, cols, maxDelay }: Refutation): Statement {
  const choice = new MintermChoice(viewOf(fn).proofTarget({ maxDelay }), pathsOf({ rows, cols, maxDelay }));
  const minterms = choice.opening().slice(0, OPENING_MINTERMS);
  return createStatement({ fingerprint: fingerprintOf(fn), rows, cols, maxDelay, minterms, complete: true });
}

/** A formula for any SAT solver. It is unsatisfiable exactly when no lattice of the shape, within its delay limit, computes the function. */
export function refutationDimacs(fn: AnyFunction, refutation: Refutation): string {
  return statementFormula(fn, completeStatement(fn, refutation)).dimacs();
}
