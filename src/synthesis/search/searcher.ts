// Shares one thread's moves between the strategies. No clock enters, so a seed repeats.

import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { sum } from '../../support/sum.js';
import type { Technique } from '../options.js';
import { Annealer } from './annealer.js';
import { Cuts } from './cuts.js';
import { FreshStarts } from './fresh-starts.js';
import { Frontier, type SearchProblem } from './frontier.js';
import { Heights } from './heights.js';
import { Melts } from './melts.js';

interface Account {
  readonly name: Technique;
  readonly strategy: Heights | Annealer | Melts;
  /** The work that it has done, over its share. */
  charge: number;
}

export class Searcher {
  moves: number = 0;
  /** The moves, each by what it cost. */
  work: number = 0;
  private readonly frontier: Frontier;
  /** The techniques that had a hand in the last record. */
  credit: readonly Technique[] = [];
  private readonly accounts: readonly Account[];
  private fitted: boolean = false;
  private isHasty: boolean = false;

  constructor(problem: SearchProblem) {
    const frontier = new Frontier(problem);
    this.frontier = frontier;
    const accounts: Account[] = [
      { name: 'pushing', strategy: new Heights(frontier), charge: 0 },
      { name: 'freshStarts', strategy: new Annealer(frontier, new FreshStarts(frontier)), charge: 0 },
      { name: 'cuts', strategy: new Annealer(frontier, new Cuts(frontier)), charge: 0 },
      { name: 'melts', strategy: new Melts(frontier), charge: 0 },
    ];
    this.accounts = accounts.filter(
      ({ name }) => frontier.options.use[name] && (name === 'pushing' || !frontier.limits.shape),
    );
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
      if (account.name === 'freshStarts') this.isHasty = frontier.isHastyAt(lane);
      const before = lane.moves;
      const found = account.strategy.takeTurn(lane, Math.min(mostMoves, frontier.options.search.turnMoves));
      this.moves += lane.moves - before;
      const work = (lane.moves - before) * lane.moveCost;
      this.work += work;
      account.charge += work / this.shareOf(account);
      for (const idle of byCharge.slice(0, at)) idle.charge = account.charge;
      if (!found) return null;
      frontier.learn(found);
      frontier.examples = lane.examples;
      this.credit = [account.name, ...lane.takeCredit()];
      if (frontier.problem.isPatient) this.credit = [...this.credit, 'patience'];
      this.fitted = frontier.limits.shape !== undefined;
      return found;
    }
    return 'exhausted';
  }

  /** Pushing is best on small lattices, and annealing on large ones. */
  private shareOf({ name, strategy }: Account): number {
    const { best, limits, options } = this.frontier;
    if (this.isHasty) return name === 'freshStarts' ? 1 : options.haste.otherShare;
    const { annealedArea, limitedAnnealedArea, mostAnnealing } = options.search;
    const even = limits.maxDelay === undefined ? annealedArea : limitedAnnealedArea;
    const annealing = Math.min(mostAnnealing, areaOf(best) ** 2 / (areaOf(best) ** 2 + even ** 2));
    if (strategy instanceof Heights) return 1 - annealing;
    const rivals = this.accounts.map(({ strategy: each }) =>
      each instanceof Heights || (each instanceof Melts && each !== strategy && !each.isAtWork)
        ? 0
        : each.share,
    );
    return (annealing * strategy.share) / sum(rivals);
  }
}
