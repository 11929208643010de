// Aksoy et al. (2021), section IV: the lattice function as a circuit for each row of the truth table. Where
// the function is 0 every path has a switch off. Where it is 1 some path is on, and no path that is too long.
import { isOnAt } from '../../lattice/cell.js';
import type { Path } from '../../lattice/irredundant-paths.js';
import { valueAt } from '../../logic/boolean-function.js';
import { newVariables } from '../../sat/clause-sink.js';
import { counterexample } from './counterexample.js';
import { latticeProducts, mintermOpening } from './lattice-products.js';
import { type Mapper, type MappingFormula, solveMapping } from './mapping.js';
import { alphabetOf, type Target } from './target.js';

function requireOneOn(formula: MappingFormula, minterm: number, paths: readonly Path[]): void {
  const { solver } = formula;
  const on = formula.switchesHolding((cell) => isOnAt(cell, minterm));
  const conducts = newVariables(solver, paths.length);
  solver.addClause(conducts);
  for (const [at, path] of paths.entries())
    for (const site of path) solver.addClause([-conducts[at], on[site]]);
  formula.requireInEachRow(on);
}

function requireAllOff(formula: MappingFormula, minterm: number, paths: readonly Path[]): void {
  if (paths.length === 0) return;
  const off = formula.switchesHolding((cell) => !isOnAt(cell, minterm));
  for (const path of paths) formula.solver.addClause(path.map((site) => off[site]));
}

/** Only the cover's literals are used, so its `impossible` proves nothing. */
export function productMapper({ fn, cover }: Target, maxDelay: number = Infinity): Mapper {
  return (shape, deadline) => {
    const paths = latticeProducts(shape);
    if (!paths) return 'too-large';
    const short = paths.filter((path) => path.length <= maxDelay);
    const long = paths.filter((path) => path.length > maxDelay);
    return solveMapping(shape, alphabetOf(cover), deadline, (formula) => (candidate) => {
      let minterm = counterexample(candidate, fn);
      for (const path of long) minterm ??= mintermOpening(path, candidate);
      if (minterm === null) return false;
      const value = valueAt(fn, minterm);
      requireAllOff(formula, minterm, value === false ? paths : long);
      if (value) requireOneOn(formula, minterm, short);
      return true;
    });
  };
}
