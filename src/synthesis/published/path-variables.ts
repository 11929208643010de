// Gange et al. (2014), section 4: a variable for each switch says that it is on the path. The path meets each
// plate once, its ends have one neighbour on it and its other switches two. That allows stray cycles, but
// only beside a true path. Every irredundant path meets these rules, so the encoding misses no lattice.
import type { Cell } from '../../lattice/cell.js';
import { type PathGraph, type PathKind, pathGraph } from '../../lattice/irredundant-paths.js';
import { addExactlyOne, type ClauseSink, newVariables } from '../../sat/clause-sink.js';
import type { MappingFormula } from './mapping.js';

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

/**
 * Requires a path whose switches all hold a cell that passes the test. `needed` are literals that any such
 * path of a right lattice holds: saying so changes no answer, and spares the solver from finding it out.
 */
export function requirePath(
  formula: MappingFormula,
  kind: PathKind,
  accepts: (cell: Cell) => boolean,
  needed: readonly Cell[] = [],
): void {
  const { solver, shape } = formula;
  const graph = pathGraph(shape, kind);
  const onPath = formula.switchesHolding(accepts);
  const variablesOf = (sites: readonly number[]): number[] => sites.map((site) => onPath[site]);
  addExactlyOne(solver, variablesOf(graph.starts));
  addExactlyOne(
    solver,
    onPath.filter((_, site) => graph.isEnd[site]),
  );
  for (const [site, neighbours] of neighboursOf(graph).entries()) {
    const plates = Number(graph.starts.includes(site)) + Number(graph.isEnd[site]);
    requireDegree(solver, onPath[site], variablesOf(neighbours), 2 - plates);
  }
  if (kind === 'conducting') formula.requireInEachRow(onPath);
  for (const literal of needed) {
    const places = newVariables(solver, onPath.length);
    solver.addClause(places);
    for (const [site, place] of places.entries()) {
      solver.addClause([-place, onPath[site]]);
      solver.addClause([-place, formula.choiceOf(site, literal)]);
    }
  }
}
