// The papers give each SAT problem 1,200 seconds and take a time-out for a no. We run the same procedure with
// a short limit, then again with ever longer ones, for as long as some problem stayed undecided.
import { type Deadline, isOver } from '../../support/deadline.js';
import { TUNING } from './options.js';

export interface Round {
  readonly deadline: Deadline;
  /** The limit on one SAT problem, in seconds. */
  readonly slice: number;
  /** Set when a longer slice could give another result. */
  undecided: boolean;
  /** Set when a formula was too large to build. */
  skipped: boolean;
}

/** One procedure, run a round at a time. */
export class Rounds {
  /** Seconds in all its rounds so far. */
  spent: number = 0;
  /** More time would change nothing. */
  settled: boolean = false;
  /** It is unsettled, or it had to skip a formula. */
  cutShort: boolean = true;

  constructor(
    private slice: number,
    private readonly work: (round: Round) => void,
  ) {}

  next(deadline: Deadline): void {
    const round: Round = { deadline, slice: this.slice, undecided: false, skipped: false };
    const startedAt = performance.now();
    this.work(round);
    this.spent += (performance.now() - startedAt) / 1000;
    this.slice *= TUNING.sliceGrowth;
    this.settled = !round.undecided && !isOver(deadline);
    this.cutShort = !this.settled || round.skipped;
  }
}
