// Pushes at many heights side by side. Each aims at the widest shape that would be a record, and gets
// more turns the fewer faults it has and the nearer it is to the record's height.

import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { EngineOptions } from '../options.js';
import type { Frontier, Strategy } from './frontier.js';
import { MAX_ROWS } from './kernel.js';
import type { Lane } from './lane.js';

/** What a height has cost and shown at its present width. It outlives the height's lane. */
interface Account {
  readonly cols: number;
  work: number;
  faults: number;
}

export class Heights implements Strategy {
  /** The least recently used comes first. */
  private readonly lanes: Map<number, Lane> = new Map();
  private readonly accounts: Map<number, Account> = new Map();
  private readonly restarts: Map<number, number> = new Map();
  /** While records come easily, their height keeps the turn and skips this many widths. */
  private leap: number = 0;

  private readonly options: EngineOptions['search'];

  constructor(private readonly frontier: Frontier) {
    this.options = frontier.options.search;
  }

  nextLane(): Lane | null {
    const targets = this.targets();
    if (targets.length === 0) return null;
    const leaping = this.leap > 0 ? targets.find(({ rows }) => rows === this.centre) : undefined;
    const target =
      leaping ?? targets.reduce((due, shape) => (this.charge(shape) < this.charge(due) ? shape : due));
    const skipped = leaping ? Math.min(this.leap - 1, target.cols >> 2) : 0;
    const lane = this.laneFor({ rows: target.rows, cols: target.cols - skipped });
    if (leaping) lane.helpers.add('leaps');
    return lane;
  }

  takeTurn(lane: Lane, moves: number): Lattice | null {
    const before = lane.moves;
    const found = lane.push(moves);
    const account = this.accounts.get(lane.rows) ?? this.accountOf(lane);
    account.work += this.workOf(lane, lane.moves - before);
    account.faults = lane.faults;
    if (lane.sweeps > this.options.easySweeps) this.leap >>= 2;
    else if (found && this.frontier.options.use.leaps && !this.frontier.limits.shape)
      this.leap = Math.max(1, Math.min(2 * this.leap, lane.cols));
    return found;
  }

  /** A construction's own height may be far from any good one. */
  private get centre(): number {
    const { best, problem, mostRows } = this.frontier;
    if (best !== problem.start || problem.rows) return best.rows;
    return Math.min(this.options.firstRows, mostRows, Math.ceil(Math.sqrt(areaOf(best))));
  }

  private laneFor(shape: Shape): Lane {
    const { rows, cols } = shape;
    const { best } = this.frontier;
    const restarts = this.restarts.get(rows) ?? 0;
    let lane = this.lanes.get(rows);
    if (lane && lane.cols === cols && lane.sweeps > this.options.restartSweeps * 2 ** restarts) {
      this.restarts.set(rows, restarts + 1);
      lane = undefined;
    }
    if (!lane) lane = this.freshLane(shape);
    else if (lane.cols !== cols) lane.aimAt(shape, rows === best.rows ? best : undefined);
    this.lanes.delete(rows);
    this.lanes.set(rows, lane);
    if (this.lanes.size > this.options.liveLanes) this.lanes.delete(this.lanes.keys().next().value as number);
    return lane;
  }

  /** Starts from random cells and from the record by turns: a construction's pattern may be a help or a trap. */
  private freshLane(shape: Shape): Lane {
    const { best } = this.frontier;
    const lane = this.frontier.newLane();
    if (((this.restarts.get(shape.rows) ?? 0) % 2 === 0) === (shape.rows === best.rows))
      lane.aimAt(shape, best);
    else lane.scramble(shape);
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
      this.options.heightPower *
      Math.sqrt(Math.min(areaOf(shape), 400));
    return (
      (work + this.workOf(shape, this.options.turnMoves)) *
      (expected + 1) ** this.options.faultPower *
      Math.exp(distance)
    );
  }

  private targets(): Shape[] {
    const { frontier } = this;
    const [{ shape }, { slack = 1 }] = [frontier.limits, frontier.problem];
    const area = areaOf(frontier.best);
    if (!shape) return frontier.shapesWithin(Math.ceil(area * slack) - 1);
    const part = { rows: Math.min(shape.rows, MAX_ROWS), cols: Math.min(shape.cols, area) };
    return frontier.isWorkable(part) ? [part] : [];
  }
}
