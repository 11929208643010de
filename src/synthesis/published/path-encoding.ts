// Gange et al. (2014), section 4: a variable for each switch says that it is on the path. The path meets each
// plate once, its ends have one neighbour on it and its other switches two. That allows stray cycles, but
// only beside a true path. Every irredundant path meets these rules, so the encoding misses no lattice.
import { type Cell, cellsOfCube, isOnAt, ONE, ZERO } from '../../lattice/cell.js';
import { type PathGraph, type PathKind, pathGraph } from '../../lattice/irredundant-paths.js';
import { type BooleanFunction, valueAt } from '../../logic/boolean-function.js';
import type { IsopPair } from '../../logic/isop.js';
import { isOver } from '../../support/deadline.js';
import { addExactlyOne, type ClauseSink, newVariables } from '../sat/clause-sink.js';
import { counterexample, everyCell, type Mapper, type MappingFormula, solveMapping } from './mapping.js';

function subsets(items: readonly number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

function requireDegree(sink: ClauseSink, site: number, neighbours: readonly number[], degree: number): void {
  for (const some of subsets(neighbours, Math.max(0, neighbours.length - degree + 1)))
    sink.addClause([-site, ...some]);
  for (const tooMany of subsets(neighbours, degree + 1))
    sink.addClause([-site, ...tooMany.map((other) => -other)]);
}

/** For each site, those that may come before or after it on a path. */
function neighboursOf({ next, isEnd }: PathGraph): number[][] {
  const neighbours = next.map((sites) => new Set(sites));
  for (const site of isEnd.keys()) for (const other of next[site]) neighbours[other].add(site);
  return neighbours.map((sites) => [...sites]);
}

/** Requires a path whose switches all hold a cell that passes the test. */
function requirePath(formula: MappingFormula, kind: PathKind, accepts: (cell: Cell) => boolean): void {
  const { solver, shape } = formula;
  const graph = pathGraph(shape, kind);
  const onPath = newVariables(solver, graph.isEnd.length);
  const variablesOf = (sites: readonly number[]): number[] => sites.map((site) => onPath[site]);
  addExactlyOne(solver, variablesOf(graph.starts));
  addExactlyOne(
    solver,
    onPath.filter((_, site) => graph.isEnd[site]),
  );
  for (const [site, neighbours] of neighboursOf(graph).entries()) {
    solver.addClause([-onPath[site], ...formula.choicesAt(site, accepts)]);
    const plates = Number(graph.starts.includes(site)) + Number(graph.isEnd[site]);
    requireDegree(solver, onPath[site], variablesOf(neighbours), 2 - plates);
  }
}

/** Section 4.1: a path for each minterm. It is complete, so its `impossible` is a proof. */
export function completeMapper(fn: BooleanFunction): Mapper {
  return (shape, deadline) =>
    solveMapping(shape, everyCell(fn), deadline, (formula) => (candidate) => {
      const minterm = counterexample(candidate, fn);
      if (minterm === null) return false;
      const value = valueAt(fn, minterm);
      requirePath(formula, value ? 'conducting' : 'blocking', (cell) => isOnAt(cell, minterm) === value);
      return true;
    });
}

/** Section 4.2: one path for each product of the function and of its dual. Its `impossible` proves nothing. */
export function restrictedMapper(fn: BooleanFunction, { cover, dualCover }: IsopPair): Mapper {
  return (shape, deadline) =>
    solveMapping(shape, everyCell(fn), deadline, (formula) => {
      const products = [
        ...cover.map((cube) => ({ kind: 'conducting' as const, cells: [ONE, ...cellsOfCube(cube)] })),
        ...dualCover.map((cube) => ({ kind: 'blocking' as const, cells: [ZERO, ...cellsOfCube(cube)] })),
      ];
      for (const { kind, cells } of products) {
        if (isOver(deadline) || formula.solver.exhausted) break;
        requirePath(formula, kind, (cell) => cells.includes(cell));
      }
      return (): boolean => false;
    });
}
