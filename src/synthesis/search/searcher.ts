// Shares one thread's moves between heights. Each height aims at the widest shape that would be a
// record, and gets more turns the fewer faults it has there. No clock enters, so a seed repeats.
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { type Random, seededRandom } from '../../support/random.js';
import { MAX_ROWS } from './kernel.js';
import { Lane } from './lane.js';
import { TUNING } from './tuning.js';

export interface SearchProblem {
  readonly fn: BooleanFunction;
  /** A lattice for the function, within the delay limit. */
  readonly start: Lattice;
  readonly seed: number;
  readonly maxDelay?: number;
  /** Look only for a lattice that fits this shape. */
  readonly shape?: Shape;
}

export class Searcher {
  moves: number = 0;
  private best: Lattice;
  private readonly random: Random;
  private readonly lanes: Map<number, Lane> = new Map();
  private lucky: number;
  private fitted: boolean = false;

  constructor(
    private readonly problem: SearchProblem,
    private readonly isOpen: (shape: Shape) => boolean,
  ) {
    this.best = problem.start;
    this.lucky = this.best.rows;
    this.random = seededRandom(problem.seed);
  }

  /** Takes note of a lattice found elsewhere. */
  learn(lattice: Lattice): void {
    if (areaOf(lattice) < areaOf(this.best)) this.best = lattice;
  }

  /** Searches for a few milliseconds. Returns a record, null, or `exhausted` when no shape is left to try. */
  takeTurn(mostMoves: number): Lattice | null | 'exhausted' {
    const targets = this.targets();
    if (targets.length === 0) return 'exhausted';
    const charge = ({ rows }: Shape): number => {
      const lane = this.lanes.get(rows);
      return rows === this.lucky ? -1 : lane ? lane.moves * (lane.faults + 1) ** 3 : rows;
    };
    const { rows, cols } = targets.reduce((due, shape) => (charge(shape) < charge(due) ? shape : due));
    const lane = this.lanes.get(rows) ?? new Lane(rows, this.problem.fn, this.problem.maxDelay, this.random);
    this.lanes.set(rows, lane);
    if (lane.cols === 0 || (rows === this.best.rows && lane.cols !== cols)) lane.aimAt(cols, this.best);
    else if (lane.cols !== cols) lane.aimAt(cols);
    const before = lane.moves;
    const found = lane.takeTurn(Math.min(mostMoves, TUNING.turnMoves));
    this.moves += lane.moves - before;
    this.lucky = found ? rows : 0;
    if (found) {
      this.learn(found);
      this.fitted = true;
    }
    return found;
  }

  private targets(): Shape[] {
    const { shape, maxDelay = MAX_ROWS } = this.problem;
    const area = areaOf(this.best);
    if (shape) {
      const part = { rows: Math.min(shape.rows, MAX_ROWS), cols: Math.min(shape.cols, area) };
      return this.fitted ? [] : [part].filter(this.isOpen);
    }
    return Array.from({ length: Math.min(MAX_ROWS, maxDelay, area - 1) }, (_, row) => ({
      rows: row + 1,
      cols: Math.floor((area - 1) / (row + 1)),
    })).filter(this.isOpen);
  }
}
