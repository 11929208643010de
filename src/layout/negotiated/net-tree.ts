// One net as a tree of sites, repaired a branch at a time: on a net with thousands of switches,
// rerouting only around a shared site is what makes negotiation affordable.
import type { Cell } from '../../lattice/cell.js';
import { FREE } from '../layout.js';
import { type RoutingGrid, WALL } from './routing-grid.js';

/** The low six bits of a site's entry are its links, one for each direction. */
const LINKS: number = 63;
const HELD: number = 64;
const NONE: number = -1;

export class NetTree {
  private readonly sites: Uint8Array;
  private readonly firstSwitch: number;
  /** The top-row site that the tree must keep. */
  private lead: number = NONE;
  /** One site of each piece, while the net is in pieces. */
  private readonly pieces: number[] = [];

  /** `areas` are the net's mc-areas, as sites. */
  constructor(
    private readonly grid: RoutingGrid,
    readonly literal: Cell,
    areas: readonly number[][],
  ) {
    this.sites = new Uint8Array(grid.reserved.length);
    this.firstSwitch = areas[0][0];
    for (const area of areas) {
      this.pieces.push(area[0]);
      // An area lists its sites in the order of a flood, so each touches an earlier one.
      for (const site of area) {
        const direction = grid.steps.findIndex((step) => this.holds(site + step));
        this.take(site);
        if (direction >= 0) this.link(site, direction);
        if (grid.rowOf[site] === 0) this.lead = site;
      }
    }
  }

  holds(site: number): boolean {
    return this.sites[site] !== 0;
  }

  /** Removes up to `reach` connected sites of wire from this one on, and the branches left dangling. */
  ripUp(site: number, reach: number): void {
    const ends = [site];
    const kept: number[] = [];
    let left = reach;
    for (const end of ends) {
      const links = this.sites[end] & LINKS;
      const dangles = (links & (links - 1)) === 0 && (end !== this.lead || links === 0);
      if (this.grid.reserved[end] === this.literal || !(left-- > 0 || dangles)) kept.push(end);
      else this.release(end, ends);
    }
    this.pieces.push(...kept);
  }

  /** Joins the pieces and the top edge by the cheapest paths. False if walls and switches cut one off. */
  connect(isOver: () => boolean): boolean {
    const { pieces } = this;
    while (pieces.length > 1) {
      const last = pieces.length - 1;
      const smaller = this.smallerPiece(pieces[0], pieces[last]);
      if (smaller[0] === pieces[0]) pieces[0] = pieces[last];
      pieces.pop();
      if (this.extend(smaller, false) === NONE || (last > 3 && isOver())) return false;
    }
    pieces.length = 0;
    if (this.lead !== NONE) return true;
    const whole = [this.firstSwitch];
    const stamp = this.markStart(whole[0]);
    for (let next = 0; next < whole.length; next++) this.spread(whole, next, stamp);
    this.lead = this.extend(whole, true);
    return this.lead !== NONE;
  }

  private take(site: number): void {
    if (this.sites[site] === 0) this.grid.holders[site]++;
    this.sites[site] |= HELD;
  }

  private link(site: number, direction: number): void {
    this.sites[site] |= 1 << direction;
    this.sites[site + this.grid.steps[direction]] |= 1 << (direction ^ 1);
  }

  private release(site: number, neighbours: number[]): void {
    for (let direction = 0; direction < 6; direction++) {
      if (!(this.sites[site] & (1 << direction))) continue;
      const next = site + this.grid.steps[direction];
      this.sites[next] &= ~(1 << (direction ^ 1));
      neighbours.push(next);
    }
    this.sites[site] = 0;
    this.grid.holders[site]--;
    if (site === this.lead) this.lead = NONE;
  }

  private markStart(site: number): number {
    this.grid.marks[site] = ++this.grid.stamp;
    return this.grid.stamp;
  }

  private spread(piece: number[], index: number, stamp: number): void {
    const { marks, steps } = this.grid;
    const site = piece[index];
    for (let links = this.sites[site] & LINKS; links !== 0; links &= links - 1) {
      const next = site + steps[31 - Math.clz32(links & -links)];
      if (marks[next] === stamp) continue;
      marks[next] = stamp;
      piece.push(next);
    }
  }

  /** Floods both in step, so that the cost is that of the smaller. */
  private smallerPiece(a: number, b: number): number[] {
    const [pieceA, pieceB] = [[a], [b]];
    const [stampA, stampB] = [this.markStart(a), this.markStart(b)];
    for (let index = 0; ; index++) {
      if (index === pieceA.length) return pieceA;
      if (index === pieceB.length) return pieceB;
      this.spread(pieceA, index, stampA);
      this.spread(pieceB, index, stampB);
    }
  }

  /** Lays the cheapest path from a piece to the top row or to any other piece, and returns its end. */
  private extend(piece: readonly number[], toTop: boolean): number {
    const { marks, costs, cameBy, frontier, steps, reserved, holders, history, pressure, rowOf } = this.grid;
    const { sites, literal } = this;
    const stamp = ++this.grid.stamp;
    frontier.size = 0;
    for (const site of piece) {
      if (reserved[site] === WALL) continue;
      marks[site] = stamp;
      cameBy[site] = NONE;
      costs[site] = 0;
      frontier.push(site, toTop ? rowOf[site] : 0);
    }
    // A site's price is the same from every side, so with no estimate the first way to it is the cheapest.
    while (frontier.size > 0) {
      const site = frontier.pop();
      if (toTop && rowOf[site] === 0) return this.lay(site);
      for (let direction = 0; direction < 6; direction++) {
        const next = site + steps[direction];
        if (marks[next] === stamp || (reserved[next] !== FREE && reserved[next] !== literal)) continue;
        marks[next] = stamp;
        cameBy[next] = direction ^ 1;
        if (sites[next] !== 0) return this.lay(next);
        costs[next] = costs[site] + (1 + history[next]) * (1 + pressure * holders[next]);
        frontier.push(next, toTop ? costs[next] + rowOf[next] : costs[next]);
      }
    }
    return NONE;
  }

  private lay(end: number): number {
    const { cameBy, steps } = this.grid;
    const path: number[] = [];
    for (let site = end; cameBy[site] !== NONE; site += steps[cameBy[site]]) path.push(site);
    for (const site of path) this.take(site);
    for (const site of path) this.link(site, cameBy[site]);
    return end;
  }
}
