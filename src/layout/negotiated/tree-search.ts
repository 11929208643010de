// The searches that repair a net. All nets share one, for its scratch space.
import type { Cell } from '../../lattice/cell.js';
import { FREE } from '../layout.js';
import { MinHeap } from '../min-heap.js';
import { OPEN, type RoutingGrid, WALL } from './routing-grid.js';
import { TUNING } from './tuning.js';

/** A net's entry for a site: a link in each of six directions, and two flags. */
export const LINKS: number = 63;
export const HELD: number = 64;
export const MAY_DRIVE: number = 128;

export const NONE: number = -1;

export class TreeSearch {
  /** After a search, the direction from each site of the path towards its start. NONE at the start. */
  readonly cameBy: Int8Array;
  /** A site is marked when this holds the current stamp. */
  private readonly marks: Int32Array;
  private readonly costs: Float32Array;
  private readonly frontier: MinHeap = new MinHeap();
  private stamp: number = 0;

  constructor(private readonly grid: RoutingGrid) {
    this.cameBy = new Int8Array(grid.kinds.length);
    this.marks = new Int32Array(grid.kinds.length);
    this.costs = new Float32Array(grid.kinds.length);
  }

  /** The sites linked to this one, the nearest first. */
  pieceAt(net: Uint8Array, site: number): number[] {
    const piece = [site];
    const stamp = this.markStart(site);
    for (const each of piece) this.spread(net, piece, each, stamp);
    return piece;
  }

  /** Floods both in step, so that the cost is that of the smaller. */
  smallerPiece(net: Uint8Array, a: number, b: number): number[] {
    const pieceA = [a];
    const pieceB = [b];
    const stampA = this.markStart(a);
    const stampB = this.markStart(b);
    for (let index = 0; ; index++) {
      if (index === pieceA.length) return pieceA;
      if (index === pieceB.length) return pieceB;
      this.spread(net, pieceA, pieceA[index], stampA);
      this.spread(net, pieceB, pieceB[index], stampB);
    }
  }

  /** The end of the cheapest path from a piece's first `starts` sites to the top row or to another piece.
   * With a site to head `toward`, it is much quicker and may miss a cheaper path that leads away. */
  cheapestPath(
    net: Uint8Array,
    piece: readonly number[],
    starts: number,
    toTop: boolean,
    toward: number = NONE,
  ): number {
    const { grid, marks, costs, cameBy, frontier } = this;
    const { steps, kinds, rowOf, trespass } = grid;
    const { switchDiscount, pull } = TUNING;
    const stamp = ++this.stamp;
    frontier.size = 0;
    for (let index = 0; index < piece.length; index++) {
      const site = piece[index];
      marks[site] = stamp;
      if (index >= starts || kinds[site] === WALL) continue;
      cameBy[site] = NONE;
      costs[site] = 0;
      frontier.push(site, toTop ? rowOf[site] : toward === NONE ? 0 : pull * grid.distance(site, toward));
    }
    // A site's price is the same from every side, so with no estimate the first way to it is the cheapest.
    while (frontier.size > 0) {
      const site = frontier.pop();
      if (toTop && rowOf[site] === 0) return site;
      for (let direction = 0; direction < 6; direction++) {
        const next = site + steps[direction];
        const kind = kinds[next];
        if (marks[next] === stamp || kind === WALL) continue;
        const factor = kind === OPEN ? 1 : net[next] & MAY_DRIVE ? switchDiscount : trespass;
        if (factor === Infinity) continue;
        marks[next] = stamp;
        cameBy[next] = direction ^ 1;
        if (net[next] & HELD) return next;
        costs[next] = costs[site] + grid.priceOf(next) * factor;
        frontier.push(
          next,
          costs[next] + (toTop ? rowOf[next] : toward === NONE ? 0 : pull * grid.distance(next, toward)),
        );
      }
    }
    return NONE;
  }

  /**
   * Tells `meet` of the nets around a site, and of the top edge as FREE, from the cheapest to reach on.
   * It answers with the cost from which nothing more is of interest.
   */
  survey(start: number, firstReach: number, meet: (literal: Cell, cost: number) => number): void {
    const { grid, marks, costs, frontier } = this;
    const { steps, kinds, holders, owners, rowOf } = grid;
    const stamp = this.markStart(start);
    let reach = firstReach;
    frontier.size = 0;
    costs[start] = 0;
    for (let site = start; costs[site] < reach; site = frontier.pop()) {
      if (rowOf[site] === 0) reach = meet(FREE, costs[site]);
      for (let direction = 0; direction < 6; direction++) {
        const next = site + steps[direction];
        if (marks[next] === stamp || kinds[next] === WALL) continue;
        marks[next] = stamp;
        if (holders[next] === 1) reach = meet(owners[next], costs[site]);
        costs[next] = costs[site] + grid.priceOf(next);
        if (kinds[next] === OPEN && costs[next] < reach) frontier.push(next, costs[next]);
      }
      if (frontier.size === 0) return;
    }
  }

  private markStart(site: number): number {
    this.marks[site] = ++this.stamp;
    return this.stamp;
  }

  private spread(net: Uint8Array, piece: number[], site: number, stamp: number): void {
    const { marks } = this;
    const { steps } = this.grid;
    for (let links = net[site] & LINKS; links !== 0; links &= links - 1) {
      const next = site + steps[31 - Math.clz32(links & -links)];
      if (marks[next] === stamp) continue;
      marks[next] = stamp;
      piece.push(next);
    }
  }
}
