// The two SAT models of Gange et al. (2014). Both ask for a conducting path where the function is 1, and for
// a blocking path where it is 0.
import { cellsOfCube, isOnAt, ONE, ZERO } from '../../lattice/cell.js';
import { type BooleanFunction, valueAt } from '../../logic/boolean-function.js';
import type { IsopPair } from '../../logic/isop.js';
import { isOver } from '../../support/deadline.js';
import { counterexample, pivotalLiterals } from './counterexample.js';
import { everyCell, type Mapper, solveMapping } from './mapping.js';
import { requirePath } from './path-variables.js';

/** Section 4.1: a path for each minterm. It is complete, so its `impossible` is a proof. */
export function completeMapper(fn: BooleanFunction): Mapper {
  return (shape, deadline) =>
    solveMapping(shape, everyCell(fn), deadline, (formula) => (candidate) => {
      const minterm = counterexample(candidate, fn);
      if (minterm === null) return false;
      const value = valueAt(fn, minterm);
      requirePath(
        formula,
        value ? 'conducting' : 'blocking',
        (cell) => isOnAt(cell, minterm) === value,
        pivotalLiterals(fn, minterm),
      );
      return true;
    });
}

/** Section 4.2: one path for each product of the function and of its dual. Its `impossible` proves nothing. */
export function restrictedMapper(fn: BooleanFunction, { cover, dualCover }: IsopPair): Mapper {
  return (shape, deadline) =>
    solveMapping(shape, everyCell(fn), deadline, (formula) => {
      for (const [products, kind, constant] of [
        [cover, 'conducting', ONE],
        [dualCover, 'blocking', ZERO],
      ] as const) {
        for (const product of products) {
          if (isOver(deadline) || formula.solver.exhausted) break;
          const cells = [constant, ...cellsOfCube(product)];
          requirePath(formula, kind, (cell) => cells.includes(cell));
        }
      }
      return (): boolean => false;
    });
}
