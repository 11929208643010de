// One net as a tree of sites, repaired a branch at a time: on a net with thousands of switches,
// rerouting only around a shared site is what makes negotiation affordable.
import type { Cell } from '../../lattice/cell.js';
import type { RoutingGrid } from './routing-grid.js';
import { HELD, LINKS, MAY_DRIVE, NONE, type TreeSearch } from './tree-search.js';

export class NetTree {
  private readonly sites: Uint8Array;
  /** The top-row site that the tree must keep. */
  private lead: number = NONE;
  /** One site of each piece, while the net is in pieces. */
  private readonly pieces: number[] = [];

  constructor(
    private readonly grid: RoutingGrid,
    private readonly search: TreeSearch,
    readonly literal: Cell,
  ) {
    this.sites = new Uint8Array(grid.kinds.length);
  }

  holds(site: number): boolean {
    return (this.sites[site] & HELD) !== 0;
  }

  allowSwitch(site: number): void {
    this.sites[site] |= MAY_DRIVE;
  }

  /** An mc-area, in the order of a flood, so that each site touches an earlier one. */
  addArea(area: readonly number[]): void {
    this.pieces.push(area[0]);
    this.take(area[0]);
    for (const site of area) {
      this.adopt(site);
      if (this.grid.rowOf[site] === 0) this.lead = site;
    }
  }

  /** As much of an earlier wiring as leads from this switch to its others, or to the top edge. */
  retrace(start: number, earlier: Uint8Array): void {
    if (this.holds(start)) return;
    const { steps, rowOf } = this.grid;
    const towardStart = new Map([[start, NONE]]);
    for (const site of towardStart.keys()) {
      if (rowOf[site] === 0 && this.lead === NONE) this.lead = site;
      for (let direction = 0; direction < 6; direction++) {
        const next = site + steps[direction];
        if (earlier[next] === this.literal && !towardStart.has(next)) towardStart.set(next, direction ^ 1);
      }
    }
    for (const [site, direction] of [...towardStart].reverse()) {
      if (this.sites[site] === 0 && site !== this.lead) continue;
      this.take(site);
      if (direction !== NONE) this.link(site, direction);
    }
    this.pieces.push(start);
  }

  /** Whether it has no switch. Call it on a connected net. */
  get isEmpty(): boolean {
    return this.lead === NONE;
  }

  /** Gives a connected net one more switch, for `connect` to join. */
  addSwitch(site: number): void {
    this.allowSwitch(site);
    if (this.holds(site)) return;
    if (!this.isEmpty) this.pieces.push(this.lead);
    this.pieces.push(site);
    this.take(site);
  }

  /** The net stays connected. */
  dropSwitch(site: number): void {
    this.sites[site] &= ~MAY_DRIVE;
    this.ripUp(site, 0, () => false);
    this.pieces.length = 0;
  }

  /** Lists the sites that `dropSwitch` would free, and returns their number. */
  branchTo(start: number, branch: Int32Array): number {
    let length = 0;
    for (let site = start, back = 0; ; ) {
      const links = this.sites[site] & LINKS & ~back;
      if (links & (links - 1) || (site === this.lead && links !== 0)) return length;
      if (site !== start && this.sites[site] & MAY_DRIVE) return length;
      branch[length++] = site;
      if (links === 0) return length;
      const direction = 31 - Math.clz32(links);
      back = 1 << (direction ^ 1);
      site += this.grid.steps[direction];
    }
  }

  /** Takes a switch that it may drive and already touches. */
  adopt(site: number): boolean {
    if (this.sites[site] !== MAY_DRIVE) return false;
    const direction = this.grid.steps.findIndex((step) => this.holds(site + step));
    if (direction < 0) return false;
    this.take(site);
    this.link(site, direction);
    return true;
  }

  /**
   * Removes up to `reach` connected sites from this one on, and the branches left dangling.
   * One of its switches goes only if `mayLeave` says so.
   */
  ripUp(site: number, reach: number, mayLeave: (site: number, dangles: boolean) => boolean): void {
    const ends = [site];
    let left = reach;
    for (const end of ends) {
      const links = this.sites[end] & LINKS;
      const dangles = (links & (links - 1)) === 0 && (end !== this.lead || links === 0);
      const mayGo = !(this.sites[end] & MAY_DRIVE) || mayLeave(end, dangles);
      if (mayGo && (left-- > 0 || dangles)) this.release(end, ends);
      else this.pieces.push(end);
    }
  }

  /**
   * Joins the pieces and the top edge by cheap paths, which start among the `starts` sites nearest to
   * a break if they can. False if time is up, or walls and switches cut a piece off.
   */
  connect(starts: number, isOver: () => boolean, isHasty: boolean = false): boolean {
    const { pieces, search, sites } = this;
    while (pieces.length > 1) {
      const last = pieces.length - 1;
      const smaller = search.smallerPiece(sites, pieces[0], pieces[last]);
      if (smaller[0] === pieces[0]) pieces[0] = pieces[last];
      pieces.pop();
      const gap = (site: number): number => this.grid.distance(site, smaller[0]);
      const toward = isHasty ? pieces.reduce((near, site) => (gap(site) < gap(near) ? site : near)) : NONE;
      let end = search.cheapestPath(sites, smaller, starts, false, toward);
      if (end === NONE) end = search.cheapestPath(sites, smaller, smaller.length, false);
      if (end === NONE || (last > 3 && isOver())) return false;
      this.lay(end);
    }
    const remaining = pieces.pop();
    if (remaining === undefined || this.lead !== NONE) return true;
    const whole = search.pieceAt(sites, remaining);
    this.lead = search.cheapestPath(sites, whole, whole.length, true);
    if (this.lead !== NONE) this.lay(this.lead);
    return this.lead !== NONE;
  }

  private take(site: number): void {
    if (!this.holds(site)) this.grid.enter(site, this.literal);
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
    this.sites[site] &= MAY_DRIVE;
    this.grid.leave(site, this.literal);
    if (site === this.lead) this.lead = NONE;
  }

  private lay(end: number): void {
    const { cameBy } = this.search;
    for (let site = end; cameBy[site] !== NONE; site += this.grid.steps[cameBy[site]]) {
      this.take(site);
      this.link(site, cameBy[site]);
    }
  }
}
