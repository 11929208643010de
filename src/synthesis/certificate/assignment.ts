import type { Lattice } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { AtlasError } from '../../support/atlas-error.js';
import { checkGiven } from '../check-given.js';
import type { ProofClaim } from '../proof/claim.js';
import { claimFormula } from '../proof/claim-formula.js';

/** The verified lattice that a solution stands for. Takes a solver's whole output, or bare literals. */
export function latticeOfAssignment(fn: AnyFunction, claim: ProofClaim, output: string): Lattice {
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
