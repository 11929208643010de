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
import { OPEN, RoutingGrid, WALL } from './routing-grid.js';
import { TreeSearch } from './tree-search.js';
import { TUNING } from './tuning.js';

/** Most repairs take one branch; a few take its junctions too, so that the tree's shape can change. */
const REACHES: readonly number[] = [1, 1, 4, 12, 40];

export class Negotiation {
  private readonly grid: RoutingGrid;
  private readonly nets: NetTree[];
  /** False once a net could not be joined at any price, or time ran out while it was in pieces. */
  private intact: boolean;

  constructor(
    { lattice, choices }: Pick<Freedom, 'lattice' | 'choices'>,
    layerCount: number,
    private readonly random: Random,
    private readonly isOver: () => boolean,
  ) {
    const grid = new RoutingGrid(lattice, layerCount);
    const search = new TreeSearch(grid);
    const literals = shuffle(literalsAmong(lattice.cells), random);
    const netOf = new Map(literals.map((literal) => [literal, new NetTree(grid, search, literal)]));
    for (const [at, choice] of choices.entries()) {
      for (const literal of choice) netOf.get(literal)?.allowSwitch(grid.siteOf(0, at));
    }
    for (const area of mcAreasOf(lattice)) {
      netOf.get(lattice.cells[area[0]])?.addArea(area.map((at) => grid.siteOf(0, at)));
    }
    this.grid = grid;
    this.nets = [...netOf.values()];
    this.intact = this.nets.every((net) => net.connect(Number.POSITIVE_INFINITY, isOver));
  }

  /** Negotiates until no site is shared or progress stalls. Returns the fewest shared sites that it saw. */
  settle(patience: number): number {
    let fewest = Number.POSITIVE_INFINITY;
    for (let stalled = 0; this.intact; stalled++) {
      const shared = this.repriceSites();
      if (shared.length < fewest) [fewest, stalled] = [shared.length, 0];
      const allowed = patience * (fewest <= TUNING.nearMiss ? TUNING.nearMissPatience : 1);
      if (fewest === 0 || stalled > allowed || this.isOver()) break;
      for (const site of shuffle(shared, this.random)) {
        if (this.random() < TUNING.refreshShare) this.refresh();
        this.contest(site);
        if (this.isOver()) return fewest;
      }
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

  /** Returns the shared sites. */
  private repriceSites(): number[] {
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

  /** Each net on the site looks for another way, until one is left. */
  private contest(site: number): void {
    const { nets } = this;
    const first = randomBelow(this.random, nets.length);
    for (let turn = 0; turn < nets.length && this.grid.holders[site] > 1; turn++) {
      const net = nets[(first + turn) % nets.length];
      if (net.holds(site)) this.reroute(net, site);
    }
  }

  private refresh(): void {
    const { grid } = this;
    const site = grid.plane + randomBelow(this.random, grid.layerCount * grid.plane);
    const net = grid.kinds[site] === OPEN && this.netAt(site);
    if (net) this.reroute(net, site);
  }

  private readonly handOver = (site: number): boolean =>
    TUNING.hand > 0 && this.nets.some((net) => net.adopt(site));

  private reroute(net: NetTree, site: number): void {
    if (!this.intact) return;
    net.ripUp(site, REACHES[randomBelow(this.random, REACHES.length)], this.handOver);
    const starts = this.random() < TUNING.wideShare ? Number.POSITIVE_INFINITY : TUNING.starts;
    this.intact = net.connect(starts, this.isOver);
  }
}
