// A function with a long cover may still have a small lattice. Cooling then only learns the examples by rote.
// Held just below melting, under weights that rise and fade fast, a lattice stays fluid until it happens on the
// function's own pattern, and then sets all at once. That comes by chance, so short tries repeat.

import type { Lattice, Shape } from '../../lattice/lattice.js';
import { areaOf } from '../../lattice/lattice.js';
import type { Frontier, Strategy } from './frontier.js';
import type { Lane } from './lane.js';
import { HASTE, MELTING } from './tuning.js';

export class Melts implements Strategy {
  private lane: Lane | null = null;
  private tries: number = 0;

  constructor(private readonly frontier: Frontier) {}

  /** Its claim on the time, beside the annealers'. */
  get claim(): number {
    return Math.max(MELTING.leastClaim, MELTING.firstClaim * MELTING.claimKept ** this.tries);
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
      this.lane.enrich(areaOf(shape) * MELTING.examples);
    }
    return this.lane;
  }

  takeTurn(lane: Lane, moves: number): Lattice | null {
    const isSetting = lane.sweeps > 100 && lane.faults < lane.examples.length * MELTING.settingFaults;
    const found = lane.settle(
      moves,
      isSetting ? MELTING.settingHeat : MELTING.heat,
      MELTING.raise,
      MELTING.decay,
    );
    if (found || lane.sweeps > MELTING.sweeps * (isSetting ? 2 : 1))
      [this.lane, this.tries] = [null, this.tries + 1];
    return found;
  }

  private hasRoom(step: number): boolean {
    const { frontier } = this;
    const { specification, maxDelay } = frontier.problem;
    const shape = this.shapeAt(step);
    const isWanted =
      specification.inputCount >= MELTING.leastInputs &&
      maxDelay === undefined &&
      frontier.paceAt(shape) !== HASTE;
    return (
      isWanted && areaOf(shape) * MELTING.leastGain < areaOf(frontier.best) && frontier.isWorkable(shape)
    );
  }

  private shapeAt(step: number): Shape {
    return { rows: MELTING.rows + 2 * step, cols: MELTING.cols + 3 * step };
  }
}
