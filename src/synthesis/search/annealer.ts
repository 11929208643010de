// Cools one lattice slowly at a shape some way below the record, which goes much deeper than pushing does.
// A lattice that ends with faults gets more lines and cools again, for as long as it would still be a record.

import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { EngineOptions } from '../options.js';
import type { Frontier, Strategy } from './frontier.js';
import type { Lane } from './lane.js';

export interface Cooling {
  readonly lane: Lane;
  /** The temperature to start from. */
  readonly heat: number;
  readonly sweeps: number;
}

/** Where an annealer's attempts begin. */
export interface Starter {
  /** Of the time, at most 1. */
  readonly worth: number;
  /** Null when it has no shape to try. */
  start(): Cooling | null;
  /** `progress` is how far a cooling had come when it set a record, or null when an attempt is given up. */
  hear?(progress: number | null): void;
}

/** How many times more examples a lane has than its lattice could learn by rote. */
function richnessOf(lane: Lane): number {
  return Math.max(1, lane.examples.length / (lane.options.anneal.examplesAtHot * areaOf(lane)));
}

/** Where examples abound, one flaw shows as several faults. */
function weighedFaults(lane: Lane): number {
  return lane.faults / Math.sqrt(richnessOf(lane));
}

/** The more examples bear on each cell, the more heat melts a lattice. This goes `share` of the way there. */
export function heatFor(lane: Lane, share: number): number {
  return lane.options.anneal.hot * richnessOf(lane) ** share;
}

/** About this area, and this many rows for each column. */
export function shapeOfAspect({ mostRows, problem, options }: Frontier, area: number, aspect: number): Shape {
  const rows =
    problem.rows ??
    Math.max(1, Math.min(mostRows, options.anneal.mostRows, Math.round(Math.sqrt(area * aspect))));
  return { rows, cols: Math.floor(area / rows) };
}

export class Annealer implements Strategy {
  /** Falls while its attempts fail. */
  private promise: number = 1;
  private cooling: Cooling | null = null;
  /** The share of the cooling that is done. Past 1, the last few faults are pushed at. */
  private progress: number = 0;
  private aspect: number = 1;
  private readonly options: EngineOptions['anneal'];

  constructor(
    private readonly frontier: Frontier,
    private readonly starter: Starter,
  ) {
    this.options = frontier.options.anneal;
  }

  /** Of the time, beside the other annealers'. */
  get share(): number {
    return this.promise * this.starter.worth;
  }

  nextLane(): Lane | null {
    if (this.cooling && areaOf(this.cooling.lane) >= areaOf(this.frontier.best)) this.narrow(this.cooling);
    if (!this.cooling) {
      this.cooling = this.starter.start();
      this.progress = 0;
      if (this.cooling) this.aspect = this.cooling.lane.rows / this.cooling.lane.cols;
    }
    return this.cooling?.lane ?? null;
  }

  takeTurn(lane: Lane, mostMoves: number): Lattice | null {
    const cooling = this.cooling as Cooling;
    const before = lane.sweeps;
    const found = this.progress < 1 ? this.cool(cooling, mostMoves) : lane.push(mostMoves);
    this.progress +=
      ((lane.sweeps - before) / cooling.sweeps) * (lane.learning ? this.options.learningPace : 1);
    const pushShare = Math.max(this.options.pushShare, this.options.pushSweeps / cooling.sweeps);
    if (found) {
      this.promise = 1;
      this.starter.hear?.(this.progress);
    } else if (this.progress >= 1 + (weighedFaults(lane) <= this.options.pushedFaults ? pushShare : 0))
      this.grow(cooling);
    return found;
  }

  private cool({ lane, heat, sweeps }: Cooling, mostMoves: number): Lattice | null {
    const moves = Math.min(mostMoves, this.options.stepMoves, areaOf(lane) * this.options.stepSweeps);
    const temperature = heat * (this.options.cold / heat) ** this.progress;
    const restraint = Math.min(1, (this.options.weightedFaults * areaOf(lane)) / lane.faults);
    return lane.settle(
      moves,
      temperature,
      (restraint * this.options.weightGain) / sweeps,
      this.options.weightLoss / sweeps,
    );
  }

  /** A lane that the record has caught up with goes on narrower, if it is still warm and need not lose much. */
  private narrow({ lane, sweeps }: Cooling): void {
    const shape = { rows: lane.rows, cols: Math.floor((areaOf(this.frontier.best) - 1) / lane.rows) };
    const isWarm = sweeps > this.options.firstSweeps && this.progress < this.options.warmProgress;
    if (
      this.frontier.options.use.narrowing &&
      isWarm &&
      shape.cols >= lane.cols * (1 - this.options.mostCut) &&
      this.frontier.isWorkable(shape)
    ) {
      lane.aimAt(shape, undefined, this.options.mostBends);
      lane.helpers.add('narrowing');
      this.progress *= this.options.keptProgress;
    } else this.cooling = null;
  }

  private grow({ lane, sweeps }: Cooling): void {
    const { frontier } = this;
    lane.isHasty = frontier.isHastyAt(lane);
    const { leastGrowth, grownExamples, grownHeat, firstSweeps } = lane.pace;
    const { mostGrowth, cellsPerFault } = this.options;
    const growth = Math.min(
      mostGrowth,
      Math.max(leastGrowth, (weighedFaults(lane) * cellsPerFault) / areaOf(lane)),
    );
    const area = areaOf(lane) * (1 + growth);
    const rows = Math.max(lane.rows, shapeOfAspect(frontier, area, this.aspect).rows);
    const shape = { rows, cols: Math.max(lane.cols + Number(rows === lane.rows), Math.round(area / rows)) };
    if (
      !frontier.options.use.growth ||
      areaOf(shape) >= areaOf(frontier.best) ||
      !frontier.isWorkable(shape)
    ) {
      this.promise = Math.max(this.options.leastPromise, this.promise * this.options.promiseKept);
      this.starter.hear?.(null);
      this.cooling = null;
      return;
    }
    lane.aimAt(shape);
    lane.helpers.add('growth');
    lane.enrich(areaOf(shape) * grownExamples);
    const heat = heatFor(lane, grownHeat);
    this.cooling = { lane, heat, sweeps: Math.max(firstSweeps, sweeps / 2) };
    this.progress = 0;
  }
}
