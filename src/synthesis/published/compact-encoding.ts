// Our shortcut before the encoding of Aksoy et al.: each product gets one path, by Gange's path variables, and
// where the function is 0 no switch of the bottom row is reached from the top. It has a few clauses for each
// switch where theirs has some for each path. Its lattices all satisfy theirs, but it misses some.
import {
  type Cell,
  cellsOfCube,
  isConstant,
  isNegated,
  isOnAt,
  negateCell,
  ONE,
  ZERO,
} from '../../lattice/cell.js';
import { type Path, pathGraph } from '../../lattice/irredundant-paths.js';
import { offSet } from '../../logic/boolean-function.js';
import { type Cube, droppableLiterals } from '../../logic/cube.js';
import type { TruthTable } from '../../logic/truth-table.js';
import { newVariables } from '../../sat/clause-sink.js';
import { isOver } from '../../support/deadline.js';
import { counterexample } from './counterexample.js';
import { latticeProducts, mintermOpening } from './lattice-products.js';
import { type Mapper, type MappingFormula, solveMapping } from './mapping.js';
import { requirePath } from './path-variables.js';
import { alphabetOf, type Target } from './target.js';

function requireProduct(formula: MappingFormula, product: Cube, off: TruthTable): void {
  const cells = [ONE, ...cellsOfCube(product)];
  const mask = product.mask & ~droppableLiterals(off, product);
  const needed = cellsOfCube({ mask, bits: product.bits & mask });
  requirePath(formula, 'conducting', (cell) => cells.includes(cell), needed);
}

function requireNoPath(formula: MappingFormula, minterm: number): void {
  const { solver, shape } = formula;
  const { starts, isEnd, next } = pathGraph(shape, 'conducting');
  const off = formula.switchesHolding((cell) => !isOnAt(cell, minterm));
  const reached = newVariables(solver, off.length);
  const offOrReached = (site: number): number[] => (isEnd[site] ? [off[site]] : [off[site], reached[site]]);
  for (const site of starts) solver.addClause(offOrReached(site));
  for (const [site, neighbours] of next.entries())
    for (const neighbour of neighbours) solver.addClause([-reached[site], ...offOrReached(neighbour)]);
}

/** No input turns a path on if it holds a 0, or a literal and its negation. */
function requireNeverOn(formula: MappingFormula, path: Path): void {
  const { solver, alphabet } = formula;
  const holds = (cell: Cell): number[] => path.map((site) => formula.choiceOf(site, cell));
  const clashes = alphabet
    .filter((cell) => !isConstant(cell) && isNegated(cell) && alphabet.includes(negateCell(cell)))
    .map((literal) => {
      const clash = solver.newVariable();
      for (const cell of [literal, negateCell(literal)]) solver.addClause([-clash, ...holds(cell)]);
      return clash;
    });
  solver.addClause([...holds(ZERO), ...clashes]);
}

export function compactMapper({ fn, cover }: Target, maxDelay?: number): Mapper {
  return (shape, deadline) => {
    const long =
      maxDelay === undefined ? [] : latticeProducts(shape)?.filter((path) => path.length > maxDelay);
    if (!long) return 'too-large';
    return solveMapping(shape, alphabetOf(cover), deadline, (formula) => {
      const off = offSet(fn);
      for (const product of cover) {
        if (isOver(deadline) || formula.solver.exhausted) break;
        requireProduct(formula, product, off);
      }
      return (candidate): boolean => {
        const minterm = counterexample(candidate, fn);
        if (minterm !== null) requireNoPath(formula, minterm);
        const open = long.filter((path) => mintermOpening(path, candidate) !== null);
        for (const path of open) requireNeverOn(formula, path);
        return minterm !== null || open.length > 0;
      };
    });
  };
}
