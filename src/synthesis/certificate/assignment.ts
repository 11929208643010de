import type { Lattice } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { badInput } from '../../support/atlas-error.js';
import { checkGiven } from '../check-given.js';
import type { Statement } from '../proof/statement.js';
import { statementFormula } from '../proof/statement-formula.js';

/** The verified lattice that a solution stands for. Takes a solver's whole output, or bare literals. */
export function latticeOfAssignment(fn: AnyFunction, statement: Statement, output: string): Lattice {
  const formula = statementFormula(fn, statement);
  const isTrue = new Uint8Array(formula.variables + 1);
  for (const [line] of output.matchAll(/^(?:v|-?\d).*/gm))
    for (const [literal] of line.matchAll(/-?\d+/g)) isTrue[Number(literal)] = 1;
  const unmet = formula.clauses.findIndex((clause) =>
    clause.every((literal) => isTrue[Math.abs(literal)] !== Number(literal > 0)),
  );
  if (unmet >= 0) throw badInput(`The assignment does not satisfy clause ${unmet + 1} of the formula.`);
  return checkGiven(
    formula.lattice((variable) => isTrue[variable] === 1),
    fn,
    "assignment's lattice",
  );
}
