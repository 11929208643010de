// Starts from the record, less a seam or a few. Cuts grow while they heal quickly, and coolings while they fail.

import { areaOf, type Shape } from '../../lattice/lattice.js';
import type { EngineOptions } from '../options.js';
import { type Cooling, heatFor, type Starter } from './annealer.js';
import type { Frontier } from './frontier.js';
import type { Lane } from './lane.js';

export class Cuts implements Starter {
  private readonly options: EngineOptions['anneal'];
  private sweeps: number;
  /** The share of the record's area to cut. */
  private cut: number;
  private lane: Lane | null = null;

  constructor(private readonly frontier: Frontier) {
    this.options = frontier.options.anneal;
    [this.sweeps, this.cut] = [this.options.firstSweeps, this.options.leastCut];
  }

  get worth(): number {
    return Math.min(1, this.options.slowCutArea / areaOf(this.frontier.best)) ** 1.5;
  }

  start(): Cooling | null {
    const { frontier, sweeps } = this;
    const { best, random } = frontier;
    if (best.rows > frontier.mostRows) return null;
    const areas = [areaOf(best) - 1, Math.floor(areaOf(best) * (1 - this.cut))];
    const shapes = areas.flatMap((area) => frontier.shapesWithin(area));
    if (shapes.length === 0) return null;
    // The least cost after Gumbel noise is a draw by Boltzmann weight.
    const costs = shapes.map((shape) => this.costOf(shape) + Math.log(-Math.log(random())));
    const lane = frontier.newLane(frontier.examples ?? this.lane?.examples);
    this.lane = lane;
    lane.aimAt(shapes[costs.indexOf(Math.min(...costs))], best, Math.min(this.options.mostBends, sweeps / 3));
    const { leastCutHeat, cutHeat } = this.options;
    return {
      lane,
      heat: leastCutHeat * (heatFor(lane, cutHeat * this.boldness) / leastCutHeat) ** random(),
      sweeps,
    };
  }

  hear(progress: number | null): void {
    if (progress === null) {
      this.sweeps *= this.options.cutLengthening;
      this.cut = Math.max(this.options.leastCut, this.cut / 2);
    } else if (progress < 0.5) this.cut = Math.min(this.options.mostCut, 2 * this.cut);
  }

  private get boldness(): number {
    return Math.sqrt(Math.min(1, this.sweeps / this.options.healingSweeps));
  }

  /** Least for the cut that is due, by deleting lines alone, and with few rows, in which moves are quick. */
  private costOf({ rows, cols }: Shape): number {
    const { best } = this.frontier;
    const area = areaOf(best);
    return (
      Math.abs(1 - (rows * cols) / area - this.cut) / this.cut +
      (Math.abs(Math.log(rows / best.rows)) * Math.sqrt(Math.min(area, 400)) * this.options.heightCost) /
        this.boldness +
      rows * this.options.rowCost +
      Number(rows > best.rows || cols > best.cols)
    );
  }
}
