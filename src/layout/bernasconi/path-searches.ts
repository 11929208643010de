// The two searches of Bernasconi et al. (2019), section 3.3. Both follow the Manhattan distance.
import type { Shape } from '../../lattice/lattice.js';
import { neighboursOf } from '../mc-areas.js';
import { MinHeap } from '../min-heap.js';

export interface PathProblem {
  readonly shape: Shape;
  readonly start: number;
  readonly isOpen: (at: number) => boolean;
  readonly isGoal: (at: number) => boolean;
  readonly distance: (at: number) => number;
}

/** The cells from a goal back to the start, or null. */
export type PathSearch = (problem: PathProblem) => number[] | null;

/** The paper gives no width. */
const BEAM_WIDTH: number = 2;

/** Visits the open neighbours of cells that the frontier hands out, and gives them to the frontier. */
function explore(
  { shape, start, isOpen, isGoal }: PathProblem,
  add: (at: number) => void,
  take: () => number | undefined,
): number[] | null {
  const cameFrom = new Map<number, number>([[start, -1]]);
  for (let at: number | undefined = start; at !== undefined; at = take()) {
    if (isGoal(at)) {
      const path: number[] = [];
      for (let step = at; step >= 0; step = cameFrom.get(step) ?? -1) path.push(step);
      return path;
    }
    for (const next of neighboursOf(shape, at)) {
      if (!isOpen(next) || cameFrom.has(next)) continue;
      cameFrom.set(next, at);
      add(next);
    }
  }
  return null;
}

/** Always goes on from the nearest cell seen, so it finds a path if there is one. */
export function bestFirstSearch(problem: PathProblem): number[] | null {
  const frontier = new MinHeap();
  return explore(
    problem,
    (at) => frontier.push(at, problem.distance(at)),
    () => (frontier.size > 0 ? frontier.pop() : undefined),
  );
}

/** Keeps only the nearest few cells at each depth, so it may miss a path. */
export function greedyBeamSearch(problem: PathProblem): number[] | null {
  const deeper: number[] = [];
  let beam: number[] = [];
  const take = (): number | undefined => {
    if (beam.length === 0) {
      deeper.sort((a, b) => problem.distance(a) - problem.distance(b));
      beam = deeper.splice(0).slice(0, BEAM_WIDTH);
    }
    return beam.shift();
  };
  return explore(problem, (at) => deeper.push(at), take);
}
