// Problem 3 of Bernasconi et al. (2019), section 3.3. Each unfinished tree sends one via up to a new
// layer, where vias of one literal that bound the same free area are joined, and then led to the top edge.
import type { Cell } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { type Random, randomBelow } from '../../support/random.js';
import { DisjointSets } from '../disjoint-sets.js';
import { FREE, type Layout, maxLayersFor, switchSites } from '../layout.js';
import { mcAreasOf, neighboursOf, regionsOf } from '../mc-areas.js';
import type { PathProblem, PathSearch } from './path-searches.js';

/** A via is tried against this many of its nearest partners, out of a window in reading order. */
const PARTNERS: number = 6;
const PARTNER_WINDOW: number = 256;

type ViasByLiteral = ReadonlyMap<Cell, number[]>;

function manhattan(cols: number, a: number, b: number): number {
  return Math.abs(Math.floor(a / cols) - Math.floor(b / cols)) + Math.abs((a % cols) - (b % cols));
}

/** The pairs that Proposition 6 allows, nearest first. */
function connectablePairs(layer: Lattice, vias: ViasByLiteral, deadline: Deadline): number[][] {
  const freeAreaOf = new Int32Array(layer.cells.length).fill(-1);
  for (const [index, area] of regionsOf(layer, (cell) => cell === FREE).entries()) {
    for (const at of area) freeAreaOf[at] = index;
  }
  const pairs: number[][] = [];
  for (const sites of vias.values()) {
    const bounded = sites.map((at) => neighboursOf(layer, at).map((next) => freeAreaOf[next]));
    for (let one = 0; one < sites.length && !isOver(deadline); one++) {
      const partners: number[][] = [];
      for (let other = one + 1; other < Math.min(sites.length, one + PARTNER_WINDOW); other++) {
        if (!bounded[one].some((area) => area >= 0 && bounded[other].includes(area))) continue;
        partners.push([manhattan(layer.cols, sites[one], sites[other]), sites[one], sites[other]]);
      }
      pairs.push(...partners.sort((a, b) => a[0] - b[0]).slice(0, PARTNERS));
    }
  }
  return pairs.sort((a, b) => a[0] - b[0]).map((pair) => pair.slice(1));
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
  const trees = new DisjointSets(cells.length);
  const occupy = (at: number, literal: Cell): void => {
    cells[at] = literal;
    for (const next of neighboursOf(layer, at)) if (cells[next] === literal) trees.join(next, at);
  };
  const connect = (start: number, goal: Pick<PathProblem, 'isGoal' | 'distance'>): boolean => {
    const literal = cells[start];
    const isOpen = (at: number): boolean => cells[at] === FREE || cells[at] === literal;
    const path = isOver(deadline) ? null : search({ shape: layer, start, isOpen, ...goal });
    for (const at of path ?? []) occupy(at, literal);
    return path !== null;
  };

  for (const [literal, sites] of vias) for (const at of sites) occupy(at, literal);
  for (const [from, to] of connectablePairs(layer, vias, deadline)) {
    const target = trees.find(to);
    if (trees.find(from) === target) continue;
    connect(from, { isGoal: (at) => trees.find(at) === target, distance: (at) => manhattan(cols, at, to) });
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
  for (let missingBefore = Number.POSITIVE_INFINITY; ; ) {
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
