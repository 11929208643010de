// Aksoy et al. (2021), section IV: the lattice function as a circuit for each row of the truth table. Where
// the function is 0 every path has a switch off. Where it is 1 some path is on, and no path that is too long.
import { type Cell, cellsOfCube, inputOf, isConstant, isNegated, ONE, ZERO } from '../../lattice/cell.js';
import type { Path } from '../../lattice/irredundant-paths.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { valueAt } from '../../logic/boolean-function.js';
import { newVariables } from '../sat/clause-sink.js';
import { counterexample, type Mapper, type MappingFormula, solveMapping } from './mapping.js';
import { TUNING } from './options.js';
import { latticeProducts, passesStructuralCheck } from './structural-check.js';
import type { Target } from './upper-bounds.js';

/** A minterm that turns one of the paths on, if there is one. */
function mintermOpening(paths: readonly Path[], { cells }: Lattice): number | null {
  for (const path of paths) {
    let [high, low] = [0, 0];
    const blocked = path.some((site) => {
      const cell = cells[site];
      if (isConstant(cell)) return cell === ZERO;
      if (isNegated(cell)) low |= 1 << inputOf(cell);
      else high |= 1 << inputOf(cell);
      return (high & low) !== 0;
    });
    if (!blocked) return high;
  }
  return null;
}

function requireOnePath(
  { solver, shape }: MappingFormula,
  on: readonly number[],
  paths: readonly Path[],
): void {
  const conducts = newVariables(solver, paths.length);
  solver.addClause(conducts);
  for (const [at, path] of paths.entries())
    for (const site of path) solver.addClause([-conducts[at], on[site]]);
  // Implied, but the solver would have to learn it path by path.
  for (let row = 0; row < shape.rows; row++)
    solver.addClause(on.slice(row * shape.cols, (row + 1) * shape.cols));
}

/** Only the cover's literals are used, and the structural check comes first: its `impossible` proves nothing. */
export function productMapper({ fn, cover }: Target, maxDelay: number = Number.POSITIVE_INFINITY): Mapper {
  const alphabet: Cell[] = [ZERO, ONE, ...new Set(cover.flatMap(cellsOfCube))];
  return async (shape, deadline) => {
    if (areaOf(shape) > TUNING.maxArea) return 'too-large';
    if (!passesStructuralCheck(cover, shape, maxDelay)) return 'impossible';
    const paths = latticeProducts(shape);
    if (!paths) return 'too-large';
    const short = paths.filter((path) => path.length <= maxDelay);
    const long = paths.filter((path) => path.length > maxDelay);
    return solveMapping(shape, alphabet, deadline, (formula) => (candidate) => {
      const minterm = counterexample(candidate, fn) ?? mintermOpening(long, candidate);
      if (minterm === null) return false;
      const value = valueAt(fn, minterm);
      const on = formula.switchesAt(minterm);
      for (const path of value === false ? paths : long)
        formula.solver.addClause(path.map((site) => -on[site]));
      if (value) requireOnePath(formula, on, short);
      return true;
    });
  };
}
