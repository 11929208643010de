// Shares one thread's moves between the strategies. No clock enters, so a seed repeats.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { sum } from '../../support/sum.js';
import { Annealer } from './annealer.js';
import { Cuts } from './cuts.js';
import { FreshStarts } from './fresh-starts.js';
import { Frontier, type SearchProblem, type Strategy } from './frontier.js';
import { Heights } from './heights.js';
import { Melts } from './melts.js';
import { HASTE, TUNING } from './tuning.js';

export class Searcher {
  moves: number = 0;
  /** The moves, each by what it cost. */
  work: number = 0;
  private readonly frontier: Frontier;
  /** The first makes the fresh starts. */
  private readonly annealers: readonly (Annealer | Melts)[];
  /** The work that each has done, over its share. */
  private readonly accounts: { readonly strategy: Strategy; charge: number }[];
  private fitted: boolean = false;
  private isHasty: boolean = false;

  constructor(problem: SearchProblem) {
    const frontier = new Frontier(problem);
    const starters = problem.shape ? [] : [new FreshStarts(frontier), new Cuts(frontier)];
    this.frontier = frontier;
    this.annealers = [
      ...starters.map((starter) => new Annealer(frontier, starter)),
      ...(problem.shape ? [] : [new Melts(frontier)]),
    ];
    this.accounts = [new Heights(frontier), ...this.annealers].map((strategy) => ({ strategy, charge: 0 }));
  }

  get best(): Lattice {
    return this.frontier.best;
  }

  /** Takes note of a lattice that was found elsewhere. */
  learn(lattice: Lattice): void {
    this.frontier.learn(lattice);
  }

  /** Searches for a few milliseconds. Returns a record, null, or `exhausted` when no shape is left to try. */
  takeTurn(mostMoves: number): Lattice | null | 'exhausted' {
    const { frontier } = this;
    if (this.fitted) return 'exhausted';
    const byCharge = this.accounts.toSorted((a, b) => a.charge - b.charge);
    for (const [at, account] of byCharge.entries()) {
      const lane = account.strategy.nextLane();
      if (!lane) continue;
      if (account.strategy === this.annealers[0]) this.isHasty = frontier.paceAt(lane) === HASTE;
      const before = lane.moves;
      const found = account.strategy.takeTurn(lane, Math.min(mostMoves, TUNING.turnMoves));
      this.moves += lane.moves - before;
      const work = (lane.moves - before) * lane.moveCost;
      this.work += work;
      account.charge += work / this.shareOf(account.strategy);
      for (const idle of byCharge.slice(0, at)) idle.charge = account.charge;
      if (!found) return null;
      frontier.learn(found);
      frontier.examples = lane.examples;
      this.fitted = frontier.problem.shape !== undefined;
      return found;
    }
    return 'exhausted';
  }

  /** Pushing is best on small lattices, and annealing on large ones. */
  private shareOf(strategy: Strategy): number {
    if (this.isHasty) return strategy === this.annealers[0] ? 1 : HASTE.otherShare;
    const area = areaOf(this.frontier.best);
    const even =
      this.frontier.problem.maxDelay === undefined ? TUNING.annealedArea : TUNING.limitedAnnealedArea;
    const annealing = Math.min(TUNING.mostAnnealing, area ** 2 / (area ** 2 + even ** 2));
    const own = this.annealers.find((annealer) => annealer === strategy);
    return own
      ? (annealing * own.claim) /
          sum(
            this.annealers.map((each) =>
              each instanceof Melts && each !== own && !each.isAtWork ? 0 : each.claim,
            ),
          )
      : 1 - annealing;
  }
}
