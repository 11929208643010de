// Problem 3 of Bernasconi et al. (2019), section 3.3. Each unfinished tree sends one via up to a new
// layer, where vias of one literal that bound the same free area are joined, and then led to the top edge.
import type { Cell } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { type Random, randomBelow } from '../../support/random.js';
import { FREE, type Layout, maxLayersFor, switchSites } from '../layout.js';
import { mcAreasOf, neighboursOf, regionsOf } from '../mc-areas.js';
import type { PathProblem, PathSearch } from './path-searches.js';

/** The search is not exhaustive: a via tries this many trees of its free area, the nearest first. */
const TREES_TRIED: number = 6;

type ViasByLiteral = ReadonlyMap<Cell, number[]>;

function manhattan(cols: number, a: number, b: number): number {
  return Math.abs(Math.floor(a / cols) - Math.floor(b / cols)) + Math.abs((a % cols) - (b % cols));
}

/** The vias of one literal around one free area, for each such pair. Only these can be joined (Proposition 6). */
function boundaryGroups(layer: Lattice): number[][] {
  return regionsOf(layer, (cell) => cell === FREE).flatMap((area) => {
    const boundary = new Set(
      area.flatMap((at) => neighboursOf(layer, at).filter((next) => layer.cells[next] !== FREE)),
    );
    const vias = [...boundary].sort((a, b) => a - b);
    const literals = new Set(vias.map((at) => layer.cells[at]));
    return [...literals].map((literal) => vias.filter((at) => layer.cells[at] === literal));
  });
}

/** Steps 2(c) and 2(d), on a layer that holds only its vias. */
function wireLayer(
  layer: Lattice,
  vias: ViasByLiteral,
  withLead: ReadonlySet<Cell>,
  search: PathSearch,
  deadline: Deadline,
): void {
  const { cols, cells } = layer;
  const connect = (start: number, goal: Pick<PathProblem, 'isGoal' | 'distance'>): number[] | null => {
    const literal = cells[start];
    const isOpen = (at: number): boolean => cells[at] === FREE || cells[at] === literal;
    const path = isOver(deadline) ? null : search({ shape: layer, start, isOpen, ...goal });
    for (const at of path ?? []) cells[at] = literal;
    return path;
  };

  for (const group of boundaryGroups(layer)) {
    // Once two cells are joined, the middle of their path stands for both.
    const centres = new Set<number>();
    for (const via of group) {
      if (isOver(deadline)) return;
      const nearest = [...centres].sort((a, b) => manhattan(cols, via, a) - manhattan(cols, via, b));
      let standIn = via;
      for (const centre of nearest.slice(0, TREES_TRIED)) {
        const path = connect(via, {
          isGoal: (at) => at === centre,
          distance: (at) => manhattan(cols, at, centre),
        });
        if (!path) continue;
        centres.delete(centre);
        standIn = path[path.length >> 1];
        break;
      }
      centres.add(standIn);
    }
  }
  for (const [literal, sites] of vias) {
    if (withLead.has(literal)) continue;
    sites.some((via) => connect(via, { isGoal: (at) => at < cols, distance: (at) => Math.floor(at / cols) }));
  }
}

/** Null if a layer makes no connection, where the paper's heuristic stops, or if time runs out. */
export function routeLayerByLayer(
  lattice: Lattice,
  search: PathSearch,
  random: Random,
  deadline: Deadline,
): Layout | null {
  const layers = [switchSites(lattice)];
  const withLead = new Set<Cell>();
  for (let missingBefore = Infinity; ; ) {
    const cells = layers[layers.length - 1];
    for (const literal of cells.subarray(0, lattice.cols)) withLead.add(literal);
    const vias = new Map<Cell, number[]>();
    for (const tree of mcAreasOf({ ...lattice, cells })) {
      const sites = vias.get(cells[tree[0]]) ?? [];
      sites.push(tree[randomBelow(random, tree.length)]);
      vias.set(cells[tree[0]], sites);
    }
    let missing = 0;
    const next = new Uint8Array(cells.length);
    for (const [literal, sites] of vias) {
      const connections = sites.length - Number(withLead.has(literal));
      missing += connections;
      if (connections === 0) vias.delete(literal);
      else for (const at of sites.sort((a, b) => a - b)) next[at] = literal;
    }
    if (missing === 0) return { lattice, layers };
    if (missing === missingBefore || layers.length === maxLayersFor(lattice) || isOver(deadline)) return null;
    missingBefore = missing;
    wireLayer({ ...lattice, cells: next }, vias, withLead, search, deadline);
    layers.push(next);
  }
}
