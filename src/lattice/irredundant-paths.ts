// A lattice is 1 when a 4-connected path of on-switches joins top and bottom, and 0 when an 8-connected
// path of off-switches joins left and right (Altun and Riedel 2012, Theorem 3). A path is irredundant
// when it holds no shorter one: it meets each plate once and never touches itself.
import { areaOf, type Shape } from './lattice.js';

/** Conducting paths run from top to bottom, 4-connected; blocking paths from left to right, 8-connected. */
export type PathKind = 'conducting' | 'blocking';

/** Indices into a lattice's cells, in order from the first plate. */
export type Path = readonly number[];

export interface PathGraph {
  readonly starts: readonly number[];
  readonly isEnd: readonly boolean[];
  /** For each site, the neighbours that an irredundant path may go on to. */
  readonly next: readonly (readonly number[])[];
}

/** Steps as (along, across), those towards the far plate first. */
const STEPS: Record<PathKind, readonly (readonly [number, number])[]> = {
  conducting: [
    [1, 0],
    [0, -1],
    [0, 1],
    [-1, 0],
  ],
  blocking: [
    [1, 0],
    [1, -1],
    [1, 1],
    [0, -1],
    [0, 1],
    [-1, 0],
    [-1, -1],
    [-1, 1],
  ],
};

export function pathGraph(shape: Shape, kind: PathKind, mayTurnBack: boolean = true): PathGraph {
  const steps = STEPS[kind].filter(([ahead]) => mayTurnBack || ahead >= 0);
  const { rows, cols } = shape;
  const [length, width] = kind === 'conducting' ? [rows, cols] : [cols, rows];
  const siteAt = (along: number, across: number): number =>
    kind === 'conducting' ? along * cols + across : across * cols + along;
  const isEnd = new Array<boolean>(areaOf(shape));
  const next = new Array<number[]>(areaOf(shape));
  for (let along = 0; along < length; along++) {
    for (let across = 0; across < width; across++) {
      isEnd[siteAt(along, across)] = along === length - 1;
      next[siteAt(along, across)] = (along === length - 1 ? [] : steps)
        .filter(([ahead, aside]) => along + ahead > 0 && across + aside >= 0 && across + aside < width)
        .map(([ahead, aside]) => siteAt(along + ahead, across + aside));
    }
  }
  return { starts: Array.from({ length: width }, (_, across) => siteAt(0, across)), isEnd, next };
}

function visitPaths({ starts, isEnd, next }: PathGraph, visit: (path: Path) => boolean): boolean {
  const touching = new Uint8Array(isEnd.length);
  const path: number[] = [];
  const touch = (site: number, change: number): void => {
    touching[site] += change;
    for (const neighbour of next[site]) touching[neighbour] += change;
  };
  // An explicit stack, since a path may be longer than the call stack is deep.
  const untried: number[][] = [starts.toReversed()];
  while (untried.length > 0) {
    const site = untried[path.length].pop();
    if (site === undefined) {
      untried.pop();
      if (path.length > 0) touch(path.pop() as number, -1);
      continue;
    }
    path.push(site);
    if (isEnd[site] && !visit(path)) return false;
    untried.push(next[site].filter((neighbour) => touching[neighbour] === 0).reverse());
    touch(site, 1);
  }
  return true;
}

/** Calls `visit` on each irredundant path until it returns false, and says whether it saw all. The array is reused. */
export function visitIrredundantPaths(shape: Shape, kind: PathKind, visit: (path: Path) => boolean): boolean {
  return visitPaths(pathGraph(shape, kind), visit);
}

/** Null when there are more than `cap`. */
export function irredundantPaths(shape: Shape, kind: PathKind, cap: number = 100_000): Path[] | null {
  // In a large shape the search is lost in dead ends for minutes. Paths that never turn back meet few.
  let onward = 0;
  if (!visitPaths(pathGraph(shape, kind, false), () => ++onward <= cap)) return null;
  const paths: Path[] = [];
  return visitIrredundantPaths(shape, kind, (path) => paths.push([...path]) <= cap) ? paths : null;
}
