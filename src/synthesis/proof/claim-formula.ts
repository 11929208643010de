// The formula that a claim names, built from the function alone.
import { cellName } from '../../lattice/cell.js';
import { type Lattice, substituteInputs } from '../../lattice/lattice.js';
import { type Refutation, refutationName } from '../../lattice/lower-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { DimacsWriter } from '../../sat/clause-sink.js';
import { AtlasError } from '../../support/atlas-error.js';
import { fingerprintOf } from '../../wide/any-function.js';
import { createClaim, type ProofClaim } from './claim.js';
import { ENCODING, LatticeFormula, type ShapePaths, shapePaths } from './lattice-formula.js';
import { MintermChoice } from './minterm-choice.js';
import { proofTarget } from './proof-target.js';
import { cellsOfRenaming, renamedFunction } from './renaming.js';

export const MAX_DIMACS_MEGABYTES: number = 32;
/** How many minterms of a complete formula get all their clauses. */
const OPENING_MINTERMS = 16;

export interface ClaimFormula {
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

function comments(claim: ProofClaim, cells: readonly string[], minterms: number): string[] {
  return [
    `If this is unsatisfiable, no lattice of ${refutationName(claim)}, rows by columns, computes the function.`,
    `Variable ${cells.length} * (${claim.cols} * row + column) + k + 1 puts entry k of this list at that site, all counted from 0:`,
    cells.join(' '),
    `Each of ${minterms} minterms needs a top-to-bottom path of on-switches if the function is 1 there,`,
    'and a left-to-right 8-connected path of off-switches if it is 0.',
    'Other clauses follow from these, or keep one of several equivalent lattices: see docs/proofs.md.',
  ];
}

/** Refuses a claim about another function. */
export function claimFormula(fn: AnyFunction, claim: ProofClaim): ClaimFormula {
  const refuse = (why: string): AtlasError => new AtlasError('BAD_INPUT', `The claim ${why}.`);
  if (claim.encoding !== ENCODING)
    throw refuse(`is for encoding ${claim.encoding}, and this release builds encoding ${ENCODING}`);
  const standsFor = cellsOfRenaming(claim.renaming, fn.inputs.length);
  const renamed = standsFor && renamedFunction(fn, standsFor);
  if (!standsFor || !renamed || fingerprintOf(renamed) !== claim.fingerprint)
    throw refuse('is about another function');

  const target = proofTarget(renamed, claim.maxDelay);
  const writer = new DimacsWriter();
  const formula = new LatticeFormula(writer, target, claim, pathsOf(claim));
  const add = (minterm: string, brief: boolean): void => {
    if (minterm.length !== target.inputCount || target.valueAt(minterm) === null)
      throw refuse('lists a minterm that the function does not have, or does not care about');
    formula.addMinterm(minterm, brief);
    if (writer.bytes > MAX_DIMACS_MEGABYTES * 2 ** 20)
      throw formulaTooLarge(claim, `it passes ${MAX_DIMACS_MEGABYTES} MB`);
  };
  const listed = new Set(claim.minterms);
  for (const minterm of listed) add(minterm, false);
  for (const minterm of claim.complete ? target.everyMinterm() : [])
    if (!listed.has(minterm)) add(minterm, true);

  const cells = [0, 1, ...standsFor.flatMap((cell) => [cell, cell ^ 1])].map((cell) =>
    cellName(cell, fn.inputs),
  );
  return {
    variables: writer.variables,
    get clauses(): number[][] {
      return writer.clauses;
    },
    dimacs: () => writer.text(comments(claim, cells, formula.minterms.length)),
    lattice: (isTrue) => substituteInputs(formula.lattice(isTrue), standsFor),
  };
}

/** A claim whose formula is unsatisfiable exactly when no lattice of the shape, within its delay limit, is right. */
export function completeClaim(fn: AnyFunction, { rows, cols, maxDelay }: Refutation): ProofClaim {
  const choice = new MintermChoice(proofTarget(fn, maxDelay), pathsOf({ rows, cols, maxDelay }));
  const minterms = choice.opening().slice(0, OPENING_MINTERMS);
  return createClaim({ fingerprint: fingerprintOf(fn), rows, cols, maxDelay, minterms, complete: true });
}
