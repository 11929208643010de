// Search and router at work on one lattice. Each cell takes the literal for which the weight of wrong minterms and
// the price of wire are least together, so a switch that can be a constant becomes one, and others gather.
// Minterms that stay wrong gain weight and sites that stay shared grow dear, until neither is left.

import type { Cell } from '../lattice/cell.js';
import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import { admitsLattice, type Limits } from '../lattice/limits.js';
import type { Layout } from '../layout/layout.js';
import { Rewiring } from '../layout/negotiated/rewiring.js';
import { MAX_INPUTS } from '../logic/boolean-function.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Random } from '../support/random.js';
import { fitsKernel, MAX_ROWS, type Weighting } from '../synthesis/search/kernel.js';
import { type Chooser, MINTERM_PRICE, SteeredWalk } from '../synthesis/search/steered-walk.js';
import { reshapeLayout } from './reshape-layout.js';
import { TUNING } from './tuning.js';

/** Each literal's net takes a byte a site, and the router's own tables about 30 more. */
const MAX_WALKED_SITES: number = 1 << 18;
const STILL: Weighting = { raise: 0, pathRaise: 0, decay: 0 };
/** Gathering ends after this many sweeps, or after so many in a row have shown no new minterm. */
const MOST_GATHERINGS: number = 400;
const CALM_GATHERINGS: number = 8;
/** With more inputs than this, a check on all minterms costs more than a sweep. */
const CHEAPLY_CHECKED_INPUTS: number = 13;

export function canWalk(fn: AnyFunction, shape: Shape, layers: number = 1): boolean {
  return (
    shape.rows <= MAX_ROWS &&
    areaOf(shape) * layers <= MAX_WALKED_SITES &&
    fitsKernel(shape, fn.inputs.length)
  );
}

function cheapestOf(offers: Uint16Array): Cell {
  let cheapest = 0;
  for (let cell = 1; cell < offers.length; cell++) if (offers[cell] < offers[cheapest]) cheapest = cell;
  return cheapest;
}

export class JointWalk {
  private readonly logic: SteeredWalk;
  private wiring?: Rewiring;
  private sweeps: number = 0;
  /** What a site of wire costs, in wrong minterms. */
  private sitePrice: number = TUNING.leastSitePrice;
  /** The share of the untroubled cells that move in a sweep. It falls while moves do harm that the search cannot see. */
  private activity: number = 1;
  /** Sweeps from one check on all minterms to the next. It grows while they find nothing. */
  private trust: number = 1;
  private checkedAt: number = 0;

  /** `right` is any lattice of the function. */
  constructor(
    private readonly fn: AnyFunction,
    private readonly limits: Limits,
    private readonly random: Random,
    right: Lattice,
  ) {
    this.logic = new SteeredWalk(fn, limits, random);
    this.gatherMinterms(right);
  }

  /** Valid once `advance` has returned 0. */
  get layout(): Layout {
    return (this.wiring as Rewiring).layout();
  }

  /** Brings a layout, valid or not, to a shape and a number of layers, and goes on from there. */
  start(from: Layout, shape: Shape, layerCount: number): void {
    const harm = (lattice: Lattice): number => {
      this.logic.load(lattice);
      return this.logic.faultWeight();
    };
    const reshaped = reshapeLayout(from, shape, this.limits.maxDelay !== undefined, harm, this.random);
    this.logic.load(reshaped.lattice);
    this.wiring = new Rewiring(reshaped, layerCount, 2 + 2 * this.fn.inputs.length, this.random);
    this.sitePrice = TUNING.leastSitePrice;
  }

  /**
   * Returns the fewest wrong minterms, long paths and shared sites together that it saw. It stops at none.
   * Without a temperature it is gentle: wire is only as dear as the lattice can bear and stay right.
   */
  advance(sweeps: number, temperature?: number): number {
    const { logic } = this;
    const wiring = this.wiring as Rewiring;
    const choose: Chooser = (at, offers) => {
      const cell = wiring.cellAt(at);
      const rests =
        this.random() > this.activity &&
        !wiring.isContested(at) &&
        offers[cell] - offers[cheapestOf(offers)] < TUNING.faultMargin * MINTERM_PRICE;
      return rests ? cell : wiring.placeCheapest(at, offers, this.sitePrice * MINTERM_PRICE);
    };
    if (temperature !== undefined) this.sitePrice = TUNING.hotSitePrice;
    logic.setTemperature(temperature ?? TUNING.gentleHeat * this.sitePrice);
    const { raise, decay } = TUNING;
    const pressPeriod = temperature === undefined ? TUNING.gentlePress : TUNING.hotPress;
    let fewest = Infinity;
    for (let sweep = 0; sweep < sweeps && fewest > 0; sweep++) {
      let faults = logic.sweep(choose, { raise, pathRaise: raise, decay });
      const rounds = faults === 0 ? TUNING.roundsWhenRight : 1;
      for (let round = 0; round === 0 || (round < rounds && wiring.conflicts > 0); round++)
        wiring.renegotiate(this.activity);
      if (temperature === undefined) this.balance(faults, wiring.conflicts);
      if (++this.sweeps % pressPeriod === 0) logic.pressStubborn();
      this.activity = Math.min(1, this.activity * TUNING.recovery);
      if (faults === 0 && (wiring.conflicts === 0 || this.sweeps >= this.checkedAt + this.trust))
        faults = Number(this.hasHiddenFault(wiring));
      fewest = Math.min(fewest, faults + wiring.conflicts);
    }
    return fewest;
  }

  private balance(faults: number, conflicts: number): void {
    const price = this.sitePrice * (1 + TUNING.priceStep * Math.sign(conflicts - 2 * faults));
    this.sitePrice = Math.min(TUNING.mostSitePrice, Math.max(TUNING.leastSitePrice, price));
  }

  /** Of a large function the search looks at few minterms. Those that hold a right lattice together come first. */
  private gatherMinterms(right: Lattice): void {
    this.logic.setTemperature(TUNING.cold);
    for (let tries = 0, calm = 0; tries < MOST_GATHERINGS && calm < CALM_GATHERINGS; tries++) {
      this.logic.load(right);
      const faults = this.logic.sweep((_, offers) => cheapestOf(offers), STILL);
      calm = faults === 0 && this.logic.takeWrong() ? 0 : calm + 1;
    }
  }

  /** Has the lattice a fault that the search did not look at? */
  private hasHiddenFault(wiring: Rewiring): boolean {
    this.checkedAt = this.sweeps;
    if (this.logic.takeWrong()) {
      this.activity = Math.max(TUNING.leastActivity, this.activity * TUNING.caution);
      this.trust = 1;
      return true;
    }
    this.trust = Math.min(
      2 ** (Math.min(MAX_INPUTS, this.fn.inputs.length) - CHEAPLY_CHECKED_INPUTS),
      2 * this.trust,
    );
    return wiring.conflicts === 0 && !admitsLattice(this.layout.lattice, this.limits);
  }
}
