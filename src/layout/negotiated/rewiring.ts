// A negotiation over a lattice that keeps changing. It tells what each literal would cost to wire at a cell,
// at the prices of the moment, so that whoever changes the cells can keep out of the nets' way.
import { type Cell, isConstant, ONE, ZERO } from '../../lattice/cell.js';
import type { Random } from '../../support/random.js';
import { fixedLattice } from '../freedom.js';
import { FREE, type Layout } from '../layout.js';
import { Negotiation } from './negotiation.js';
import { NetTree } from './net-tree.js';
import { OPEN, RoutingGrid, SWITCH } from './routing-grid.js';
import { TUNING } from './tuning.js';

function gridFor({ lattice }: Layout, layerCount: number): RoutingGrid {
  const grid = new RoutingGrid({ ...lattice, cells: lattice.cells.slice() }, layerCount);
  grid.trespass = TUNING.trespass;
  return grid;
}

export class Rewiring extends Negotiation {
  protected override readonly mayLeave = (): boolean => false;
  private readonly netOf: NetTree[] = [];
  private readonly branch: Int32Array;

  /** The wiring of `start` need not be valid. Its cells and later ones have codes below `cellCodes`. */
  constructor(start: Layout, layerCount: number, cellCodes: number, random: Random) {
    super(gridFor(start, layerCount), fixedLattice(start.lattice).choices, random, () => false, start.layers);
    for (const net of this.nets) this.netOf[net.literal] = net;
    for (let literal = ONE + 1; literal < cellCodes; literal++) {
      if (this.netOf[literal]) continue;
      this.netOf[literal] = new NetTree(this.grid, this.search, literal);
      this.nets.push(this.netOf[literal]);
    }
    this.branch = new Int32Array(this.grid.kinds.length);
  }

  /** How many sites are shared. With none, `layout` is valid. */
  get conflicts(): number {
    return this.grid.sharedCount;
  }

  cellAt(at: number): Cell {
    return this.grid.lattice.cells[at];
  }

  isContested(at: number): boolean {
    return this.grid.holders[this.grid.siteOf(0, at)] > 1;
  }

  /** The cell of least `offers[cell]` + `sitePrice` × its cost in sites of wire. It is put in place and wired. */
  placeCheapest(at: number, offers: ArrayLike<number>, sitePrice: number): Cell {
    const { grid, netOf } = this;
    const { cells } = grid.lattice;
    const [before, site] = [cells[at], grid.siteOf(0, at)];
    const cell = this.cheapestAt(site, before, offers, sitePrice);
    if (cell === before) return cell;
    cells[at] = cell;
    grid.kinds[site] = isConstant(cell) ? OPEN : SWITCH;
    if (!isConstant(before)) netOf[before].dropSwitch(site);
    if (!isConstant(cell)) {
      netOf[cell].addSwitch(site);
      netOf[cell].connect(TUNING.starts, this.isOver);
    }
    return cell;
  }

  /** One round of negotiation. */
  renegotiate(effort: number): void {
    const { plane, layerCount } = this.grid;
    for (let left = effort * TUNING.restlessShare * plane * layerCount; left > 0; left--) this.refresh();
    this.contestAll(this.repriceSites());
  }

  override layout(): Layout {
    const { lattice } = this.grid;
    return { ...super.layout(), lattice: { ...lattice, cells: lattice.cells.slice() } };
  }

  /** Repairs are many here, so each is kept short. */
  protected override reroute(net: NetTree, site: number): void {
    net.ripUp(site, 1 + Math.floor(TUNING.hastyReach * this.random() ** 3), this.mayLeave);
    net.connect(TUNING.hastyStarts, this.isOver, true);
  }

  private cheapestAt(site: number, before: Cell, offers: ArrayLike<number>, sitePrice: number): Cell {
    const { grid, netOf, branch } = this;
    let best = offers[ONE] < offers[ZERO] ? ONE : ZERO;
    let least = offers[best];
    const consider = (literal: Cell, wire: number): void => {
      const price = offers[literal] + sitePrice * wire;
      if (price >= least) return;
      least = price;
      best = literal;
    };
    // The branch that serves only this switch is priced, and then is in no other literal's way.
    const length = isConstant(before) ? 0 : netOf[before].branchTo(site, branch);
    let branchCost = 0;
    for (let index = 0; index < length; index++) {
      grid.leave(branch[index], before);
      branchCost += grid.priceOf(branch[index]);
    }
    const passers = grid.holders[site];
    const rivalry = grid.prices[site] * grid.pressure * (passers - 1);
    if (!isConstant(before)) consider(before, length > 0 ? branchCost : rivalry);
    if (passers === 1) consider(grid.owners[site], 0);

    let lowest = Infinity;
    let newcomer = ZERO;
    for (let literal = ONE + 1; literal < offers.length; literal++) {
      if (literal === before || offers[literal] >= least) continue;
      lowest = Math.min(lowest, offers[literal]);
      if (netOf[literal].isEmpty && (newcomer === ZERO || offers[literal] < offers[newcomer]))
        newcomer = literal;
    }
    const siteCost = grid.priceOf(site);
    const reach = (): number => (least - lowest) / sitePrice - siteCost;
    if (reach() > 0) {
      this.search.survey(site, reach(), (literal, cost) => {
        if (literal !== FREE) consider(literal, siteCost + cost);
        else if (newcomer !== ZERO) consider(newcomer, siteCost + cost);
        return reach();
      });
    }
    for (let index = 0; index < length; index++) grid.enter(branch[index], before);
    return best;
  }
}
