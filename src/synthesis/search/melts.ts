// A function with a long cover may still have a small lattice. Cooling then only learns the examples by rote.
// Held just below melting, under weights that rise and fade fast, a lattice stays fluid until it happens on the
// function's own pattern, and then sets all at once. That comes by chance, so short tries repeat.

import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { EngineOptions } from '../options.js';
import type { Frontier, Strategy } from './frontier.js';
import type { Lane } from './lane.js';

export class Melts implements Strategy {
  private lane: Lane | null = null;
  private tries: number = 0;

  private readonly options: EngineOptions['melt'];

  constructor(private readonly frontier: Frontier) {
    this.options = frontier.options.melt;
  }

  /** Of the time, beside the annealers'. */
  get share(): number {
    return Math.max(this.options.leastShare, this.options.firstShare * this.options.shareKept ** this.tries);
  }

  get isAtWork(): boolean {
    return this.lane !== null;
  }

  nextLane(): Lane | null {
    const { frontier } = this;
    if (!this.hasRoom(0) || (this.lane && areaOf(this.lane) >= areaOf(frontier.best))) this.lane = null;
    if (!this.lane && this.hasRoom(0)) {
      const shape = this.shapeAt(this.tries % 3 === 2 && this.hasRoom(1) ? 1 : 0);
      const { specification } = frontier.problem;
      this.lane = frontier.newLane(specification.examples);
      this.lane.scramble(shape);
      this.lane.enrich(areaOf(shape) * this.options.examples);
    }
    return this.lane;
  }

  takeTurn(lane: Lane, moves: number): Lattice | null {
    const isSetting = lane.sweeps > 100 && lane.faults < lane.examples.length * this.options.settingFaults;
    const found = lane.settle(
      moves,
      isSetting ? this.options.settingHeat : this.options.heat,
      this.options.raise,
      this.options.decay,
    );
    if (found || lane.sweeps > this.options.sweeps * (isSetting ? 2 : 1))
      [this.lane, this.tries] = [null, this.tries + 1];
    return found;
  }

  private hasRoom(step: number): boolean {
    const { frontier } = this;
    const { specification } = frontier.problem;
    const shape = this.shapeAt(step);
    const isWanted =
      specification.inputCount >= this.options.leastInputs &&
      frontier.limits.maxDelay === undefined &&
      !frontier.isHastyAt(shape);
    return (
      isWanted && areaOf(shape) * this.options.leastGain < areaOf(frontier.best) && frontier.isWorkable(shape)
    );
  }

  private shapeAt(step: number): Shape {
    return { rows: this.options.rows + 2 * step, cols: this.options.cols + 3 * step };
  }
}
