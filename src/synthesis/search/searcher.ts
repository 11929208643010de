// Shares one thread's moves between heights. Each height aims at the widest shape that would be a record,
// and gets more turns the fewer faults it has and the nearer it is to the last height that set one.
// No clock enters, so a seed repeats.
import { areaOf, buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { type Random, randomBelow, seededRandom } from '../../support/random.js';
import { fitsKernel, MAX_ROWS } from './kernel.js';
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

/** What a height has cost and shown at its present width. It outlives the height's lane. */
interface Account {
  readonly cols: number;
  work: number;
  faults: number;
}

export class Searcher {
  moves: number = 0;
  private best: Lattice;
  private readonly random: Random;
  /** The least recently used comes first. */
  private readonly lanes: Map<number, Lane> = new Map();
  private readonly accounts: Map<number, Account> = new Map();
  private readonly restarts: Map<number, number> = new Map();
  private centre: number;
  /** While records come easily, their height keeps the turn and skips this many widths. */
  private leap: number = 0;
  private trialCols: number = TUNING.firstCols;
  private fitted: boolean = false;

  constructor(
    private readonly problem: SearchProblem,
    private readonly isOpen: (shape: Shape) => boolean,
  ) {
    this.best = problem.start;
    this.centre = Math.min(
      TUNING.firstRows,
      problem.maxDelay ?? MAX_ROWS,
      Math.ceil(Math.sqrt(areaOf(this.best))),
    );
    this.random = seededRandom(problem.seed);
  }

  /** Takes note of a lattice, found here or elsewhere. */
  learn(lattice: Lattice): void {
    if (areaOf(lattice) >= areaOf(this.best)) return;
    this.best = lattice;
    this.centre = lattice.rows;
  }

  /** Searches for a few milliseconds. Returns a record, null, or `exhausted` when no shape is left to try. */
  takeTurn(mostMoves: number): Lattice | null | 'exhausted' {
    const targets = this.targets();
    if (targets.length === 0) return 'exhausted';
    const central = targets.find(({ rows }) => rows === this.centre);
    if (central && !this.problem.shape && 1.5 * this.trialCols < central.cols)
      return this.tryNarrow(central.rows, mostMoves);
    const leaping = this.leap > 0 ? central : undefined;
    const target =
      leaping ?? targets.reduce((due, shape) => (this.charge(shape) < this.charge(due) ? shape : due));
    const lane = this.laneFor(
      target.rows,
      target.cols - (leaping ? Math.min(this.leap - 1, target.cols >> 2) : 0),
    );
    const before = lane.moves;
    const found = this.advance(lane, mostMoves);
    const account = this.accountOf(target);
    account.work += this.workOf(target, lane.moves - before);
    account.faults = lane.faults;
    if (lane.sweeps > TUNING.easySweeps) this.leap >>= 2;
    else if (found) this.leap = Math.max(1, Math.min(2 * this.leap, lane.cols));
    return found;
  }

  /** A construction may be ten times too large, and a wide lattice is slow to search. */
  private tryNarrow(rows: number, mostMoves: number): Lattice | null {
    const lane = this.laneFor(rows, this.trialCols);
    const found = this.advance(lane, mostMoves);
    if (found) this.leap = 1;
    else if (lane.sweeps > TUNING.trialSweeps) this.trialCols *= 2;
    return found;
  }

  private advance(lane: Lane, mostMoves: number): Lattice | null {
    const before = lane.moves;
    const found = lane.takeTurn(Math.min(mostMoves, TUNING.turnMoves));
    this.moves += lane.moves - before;
    if (found) this.learn(found);
    this.fitted ||= found !== null;
    return found;
  }

  private laneFor(rows: number, cols: number): Lane {
    const restarts = this.restarts.get(rows) ?? 0;
    let lane = this.lanes.get(rows);
    if (lane && lane.cols === cols && lane.sweeps > TUNING.restartSweeps * 2 ** restarts) {
      this.restarts.set(rows, restarts + 1);
      lane = undefined;
    }
    if (!lane) lane = this.freshLane(rows, cols);
    else if (lane.cols !== cols) lane.aimAt(cols, rows === this.best.rows ? this.best : undefined);
    this.lanes.delete(rows);
    this.lanes.set(rows, lane);
    if (this.lanes.size > TUNING.liveLanes) this.lanes.delete(this.lanes.keys().next().value as number);
    return lane;
  }

  /** Starts from random cells and from the record by turns: a construction's pattern may be a help or a trap. */
  private freshLane(rows: number, cols: number): Lane {
    const { fn, maxDelay } = this.problem;
    const lane = new Lane(rows, fn, maxDelay, this.random);
    const fromRecord = ((this.restarts.get(rows) ?? 0) % 2 === 0) === (rows === this.best.rows);
    lane.aimAt(
      cols,
      fromRecord
        ? this.best
        : buildLattice(rows, cols, () => randomBelow(this.random, 2 * fn.inputs.length + 2)),
    );
    return lane;
  }

  private accountOf({ rows, cols }: Shape): Account {
    const known = this.accounts.get(rows);
    if (known?.cols === cols) return known;
    const account = { cols, work: 0, faults: known?.faults ?? Number.NaN };
    this.accounts.set(rows, account);
    return account;
  }

  /** A move costs more in a taller lattice. */
  private workOf({ rows }: Shape, moves: number): number {
    return moves * (100 + rows ** 2);
  }

  private charge(shape: Shape): number {
    const { work, faults } = this.accountOf(shape);
    const expected = Number.isNaN(faults) ? this.accounts.get(this.centre)?.faults || 0 : faults;
    const distance =
      Math.abs(Math.log(shape.rows / this.centre)) *
      TUNING.heightPower *
      Math.sqrt(Math.min(areaOf(shape), 400));
    return (
      (work + this.workOf(shape, TUNING.turnMoves)) * (expected + 1) ** TUNING.faultPower * Math.exp(distance)
    );
  }

  private targets(): Shape[] {
    const { fn, shape, maxDelay = MAX_ROWS } = this.problem;
    const area = areaOf(this.best);
    const isWorkable = (target: Shape): boolean =>
      this.isOpen(target) && fitsKernel(target, fn.inputs.length);
    if (shape) {
      const part = { rows: Math.min(shape.rows, MAX_ROWS), cols: Math.min(shape.cols, area) };
      return this.fitted ? [] : [part].filter(isWorkable);
    }
    return Array.from({ length: Math.min(MAX_ROWS, maxDelay, area - 1) }, (_, row) => ({
      rows: row + 1,
      cols: Math.floor((area - 1) / (row + 1)),
    })).filter(isWorkable);
  }
}
