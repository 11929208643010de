// Where a lattice conducts and where it blocks, as clauses. On any input exactly one of two things exists: a path
// of on-switches from top to bottom, or one of off-switches from left to right that may step diagonally.
// That there is no such path is a closure with a variable for each cell: the first side is reached, reaching
// spreads, and the last side is not reached.

import { newVariables } from '../sat/clause-sink.js';
import type { InputSet, InputSolver } from '../wide/input-solver.js';
import { type Cell, isConstant, ONE, ZERO } from './cell.js';
import type { Lattice } from './lattice.js';
import { type Region, type SeriesParallel, seriesParallel } from './series-parallel.js';

export function cellLiteral(solver: InputSolver, cell: Cell): number {
  if (isConstant(cell)) return cell === ONE ? solver.one : solver.zero;
  return solver.literal(cell - 2);
}

/** Each of these returns a literal that can be true exactly where its piece has the value. */
function regionHas(
  solver: InputSolver,
  { cols, cells }: Lattice,
  { top, bottom, left, right }: Region,
  value: boolean,
): number {
  const { sat } = solver;
  const has = sat.newVariable();
  const width = right - left;
  const reached = newVariables(sat, (bottom - top) * width);
  const reachedAt = (row: number, col: number): number => reached[(row - top) * width + col - left];
  const isShut = (row: number, col: number): boolean => cells[row * cols + col] === (value ? ONE : ZERO);
  for (let row = top; row < bottom; row++) {
    for (let col = left; col < right; col++) {
      if (isShut(row, col)) continue;
      const shut = cellLiteral(solver, cells[row * cols + col]) * (value ? 1 : -1);
      const here = reachedAt(row, col);
      if (value ? col === left : row === top) sat.addClause([shut, here]);
      if (value ? col === right - 1 : row === bottom - 1) sat.addClause([-has, -here]);
      for (let nearRow = Math.max(top, row - 1); nearRow < Math.min(bottom, row + 2); nearRow++) {
        for (let nearCol = Math.max(left, col - 1); nearCol < Math.min(right, col + 2); nearCol++) {
          const steps = Math.abs(nearRow - row) + Math.abs(nearCol - col);
          if ((steps === 1 || (steps === 2 && value)) && !isShut(nearRow, nearCol))
            sat.addClause([-reachedAt(nearRow, nearCol), shut, here]);
        }
      }
    }
  }
  return has;
}

function treeHas(solver: InputSolver, lattice: Lattice, tree: SeriesParallel, value: boolean): number {
  if (tree.kind === 'grid') return regionHas(solver, lattice, tree.region, value);
  const literals = [
    ...tree.cells.map((cell) => cellLiteral(solver, cell) * (value ? 1 : -1)),
    ...tree.parts.map((part) => treeHas(solver, lattice, part, value)),
  ];
  return (tree.kind === 'and') === value
    ? solver.all(literals)
    : -solver.all(literals.map((literal) => -literal));
}

export function whereLatticeIs(lattice: Lattice, value: boolean): InputSet {
  return (solver): void => solver.sat.addClause([treeHas(solver, lattice, seriesParallel(lattice), value)]);
}
