// Negotiated congestion, after McMurchie and Ebeling's PathFinder: nets may share a site, at a price
// that rises for as long as they do, until those that have another way take it.
// Switches are negotiated too: a net may pass through any that its literal could drive.
import { isConstant } from '../../lattice/cell.js';
import { type Random, randomBelow } from '../../support/random.js';
import { shuffle } from '../../support/shuffle.js';
import type { Freedom } from '../freedom.js';
import { FREE, type Layout, literalsAmong } from '../layout.js';
import { mcAreasOf } from '../mc-areas.js';
import { NetTree } from './net-tree.js';
import { OPEN, type RoutingGrid, WALL } from './routing-grid.js';
import { TreeSearch } from './tree-search.js';
import { TUNING } from './tuning.js';

/** Most repairs take one branch; a few take its junctions too, so that the tree's shape can change. */
const REACHES: readonly number[] = [1, 1, 4, 12, 40];

export class Negotiation {
  protected readonly search: TreeSearch;
  protected readonly nets: NetTree[];
  /** False once a net could not be joined at any price, or time ran out while it was in pieces. */
  protected intact: boolean;

  /** It keeps what it can of `earlier`, layers of the same shape that need not be a valid wiring. */
  constructor(
    protected readonly grid: RoutingGrid,
    choices: Freedom['choices'],
    protected readonly random: Random,
    protected readonly isOver: () => boolean,
    earlier?: Layout['layers'],
  ) {
    const { lattice } = grid;
    this.search = new TreeSearch(grid);
    const literals = shuffle(literalsAmong(lattice.cells), random);
    const netOf = new Map(literals.map((literal) => [literal, new NetTree(grid, this.search, literal)]));
    for (const [at, choice] of choices.entries()) {
      for (const literal of choice) netOf.get(literal)?.allowSwitch(grid.siteOf(0, at));
    }
    const holders = earlier && grid.holdersOf(earlier);
    for (const area of mcAreasOf(lattice)) {
      const net = netOf.get(lattice.cells[area[0]]);
      const sites = area.map((at) => grid.siteOf(0, at));
      if (holders) net?.retrace(sites[0], holders);
      else net?.addArea(sites);
    }
    this.nets = [...netOf.values()];
    this.intact = this.nets.every((net) => net.connect(Infinity, isOver));
  }

  /** Negotiates until no site is shared or progress stalls. Returns the fewest shared sites that it saw. */
  settle(patience: number): number {
    let fewest = Infinity;
    for (let stalled = 0; this.intact; stalled++) {
      const shared = this.repriceSites();
      if (shared.length < fewest) [fewest, stalled] = [shared.length, 0];
      const allowed = patience * (fewest <= TUNING.nearMiss ? TUNING.nearMissPatience : 1);
      if (fewest === 0 || stalled > allowed || this.isOver()) break;
      if (!this.contestAll(shared)) break;
    }
    return fewest;
  }

  /** Walls off the top layer and reroutes what lay in it. */
  dropLayer(): void {
    const { grid } = this;
    const first = grid.siteOf(--grid.layerCount, 0);
    grid.kinds.fill(WALL, first);
    grid.pressure = TUNING.firstPressure;
    for (let site = first; site < first + grid.plane && !this.isOver(); site++) {
      for (const net of this.nets) if (net.holds(site)) this.reroute(net, site);
    }
    this.intact &&= !this.isOver();
  }

  /** Valid once `settle` has returned 0. Empty layers at the top are left out. */
  layout(): Layout {
    const { lattice, layerCount } = this.grid;
    const layers = Array.from({ length: layerCount }, (_, layer) =>
      lattice.cells.map((_, at) => this.netAt(this.grid.siteOf(layer, at))?.literal ?? FREE),
    );
    return {
      lattice: {
        ...lattice,
        cells: lattice.cells.map((cell, at) => (isConstant(cell) ? cell : layers[0][at])),
      },
      layers: layers.filter((layer) => layer.some((site) => site !== FREE)),
    };
  }

  private netAt(site: number): NetTree | undefined {
    return this.grid.holders[site] > 0 ? this.nets.find((net) => net.holds(site)) : undefined;
  }

  get layerCount(): number {
    return this.grid.layerCount;
  }

  /** For each cell, how much the nets have lately quarrelled over the sites above it. */
  congestion(): Float32Array {
    const { grid } = this;
    return Float32Array.from(grid.lattice.cells, (_, at) => {
      let sum = 0;
      for (let layer = 0; layer < grid.layerCount; layer++) sum += grid.prices[grid.siteOf(layer, at)] - 1;
      return sum;
    });
  }

  /** Returns the shared sites. */
  protected repriceSites(): number[] {
    const { grid } = this;
    const { holders, prices } = grid;
    const shared: number[] = [];
    for (let site = 0; site < holders.length; site++) {
      prices[site] = 1 + (prices[site] - 1) * TUNING.historyDecay;
      if (holders[site] < 2) continue;
      prices[site] += TUNING.historyStep;
      shared.push(site);
    }
    grid.pressure = Math.min(TUNING.maxPressure, grid.pressure * TUNING.pressureGrowth);
    return shared;
  }

  /** Returns whether there was time for all. */
  protected contestAll(shared: number[]): boolean {
    for (const site of shuffle(shared, this.random)) {
      if (this.random() < TUNING.refreshShare) this.refresh();
      this.contest(site);
      if (this.isOver()) return false;
    }
    return true;
  }

  /** Each net on the site looks for another way, until one is left. */
  private contest(site: number): void {
    const { nets } = this;
    const first = randomBelow(this.random, nets.length);
    for (let turn = 0; turn < nets.length && this.grid.holders[site] > 1; turn++) {
      const net = nets[(first + turn) % nets.length];
      if (net.holds(site)) this.reroute(net, site);
    }
  }

  protected refresh(): void {
    const { grid } = this;
    const site = grid.plane + randomBelow(this.random, grid.layerCount * grid.plane);
    const net = grid.kinds[site] === OPEN && this.netAt(site);
    if (net) this.reroute(net, site);
  }

  /** A switch may go to another net that has it already, or that touches it and may drive it. */
  protected readonly mayLeave = (site: number, dangles: boolean): boolean =>
    this.grid.holders[site] > 1 || (dangles && this.nets.some((net) => net.adopt(site)));

  protected reroute(net: NetTree, site: number): void {
    if (!this.intact) return;
    net.ripUp(site, REACHES[randomBelow(this.random, REACHES.length)], this.mayLeave);
    const starts = this.random() < TUNING.wideShare ? Infinity : TUNING.starts;
    this.intact = net.connect(starts, this.isOver);
  }
}
