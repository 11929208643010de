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

/** Says whether a limit cut the last round short. */
export async function inRounds(
  deadline: Deadline,
  firstSlice: number,
  work: (round: Round) => Promise<void>,
): Promise<boolean> {
  for (let slice = firstSlice; !isOver(deadline); slice *= TUNING.sliceGrowth) {
    const round: Round = { deadline, slice, undecided: false, skipped: false };
    await work(round);
    if (!round.undecided && !isOver(deadline)) return round.skipped;
  }
  return true;
}
