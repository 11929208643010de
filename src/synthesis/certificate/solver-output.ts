// What outside solvers give back, other than LRAT: a DRAT proof, or a satisfying assignment.
import { join } from 'node:path';
import type { Lattice } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { dratToTrace } from '../../sat/drat-to-trace.js';
import { traceToLrat } from '../../sat/trace-to-lrat.js';
import { AtlasError } from '../../support/atlas-error.js';
import { withScratchFolder } from '../../support/scratch-folder.js';
import { checkGiven } from '../check-given.js';
import type { ProofClaim } from '../proof/claim.js';
import { type ClaimFormula, claimFormula } from '../proof/claim-formula.js';

/** Writes the LRAT form of a DRAT proof of the formula. It takes about as long as solving did. */
export function dratToLrat(
  { variables, clauses }: Pick<ClaimFormula, 'variables' | 'clauses'>,
  dratPath: string,
  lratPath: string,
): Promise<void> {
  return withScratchFolder((folder) => {
    const path = join(folder, 'trace');
    dratToTrace(variables, clauses, dratPath, path);
    traceToLrat(clauses, [{ path }], lratPath);
  });
}

/** The verified lattice that a solution stands for. Takes a solver's whole output, or bare literals. */
export function latticeOfAssignment(fn: BooleanFunction, claim: ProofClaim, output: string): Lattice {
  const formula = claimFormula(fn, claim);
  const isTrue = new Uint8Array(formula.variables + 1);
  for (const [line] of output.matchAll(/^(?:v|-?\d).*/gm))
    for (const [literal] of line.matchAll(/-?\d+/g)) isTrue[Number(literal)] = 1;
  const unmet = formula.clauses.findIndex((clause) =>
    clause.every((literal) => isTrue[Math.abs(literal)] !== Number(literal > 0)),
  );
  if (unmet >= 0)
    throw new AtlasError('BAD_INPUT', `The assignment does not satisfy clause ${unmet + 1} of the formula.`);
  return checkGiven(
    formula.lattice((variable) => isTrue[variable] === 1),
    fn,
    "assignment's lattice",
  );
}
