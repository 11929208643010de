// The searching and the proving threads of one run. The calling thread only verifies and passes on what they find.

import { areaOf, type Lattice } from '../lattice/lattice.js';
import { sameRefutation } from '../lattice/lower-bound.js';
import { threadSeed } from '../support/random.js';
import { type Script, Team } from '../support/team.js';
import { viewOf } from '../view/view.js';
import { beginSearch } from './constructions/constructions.js';
import { createBoardMemory } from './proof/board.js';
import type { ProverTask, prove } from './proof/prover.js';
import type { Finding, FoundLattice } from './run-types.js';
import type { search } from './search/search-thread.js';
import type { SynthesisRun } from './synthesis-run.js';

const SEARCH: Script<typeof search> = { module: 'synthesis/search/search-thread', name: 'search' };
const PROVE: Script<typeof prove> = { module: 'synthesis/proof/prover', name: 'prove' };

export class RunTeam {
  readonly searchers: Team<Finding> = new Team((finding) => this.hear(finding));
  readonly provers: Team<Finding> = new Team((finding) => this.hear(finding));
  /** The run's seconds at its last record. */
  improvedAt: number = 0;
  private readonly moves: BigInt64Array = new BigInt64Array(new SharedArrayBuffer(8));
  /** Lattices may come faster than they can be verified, and then only the smallest needs it. */
  private readonly unchecked: FoundLattice[] = [];
  private searchersStarted: number = 0;
  private board?: SharedArrayBuffer;

  /** The run must have a lattice. */
  constructor(private readonly run: SynthesisRun) {}

  get moveCount(): number {
    return Number(Atomics.load(this.moves, 0));
  }

  addSearchers(count: number): void {
    const { fn, best, refuted, parameters, options } = this.run;
    for (let added = 0; added < count; added++) {
      this.searchers.start(SEARCH, {
        ...{ fn: viewOf(fn).prepared(), start: best as Lattice, limits: parameters, options, refuted },
        isPatient: options.use.patience && this.searchersStarted % 2 === 1,
        seed: threadSeed(parameters.seed, this.searchersStarted++),
        mostMoves: (parameters.moves ?? Infinity) / count,
        moves: this.moves,
      });
    }
  }

  /** Those after the first share each shape with it. */
  addProvers(count: number, onEnd?: () => void): void {
    const { fn, best, refuted, parameters, options, deadline, hooks } = this.run;
    for (let added = 0; added < count; added++) {
      const isHelper = this.provers.working > 0;
      if (!isHelper) this.board = createBoardMemory();
      const task: ProverTask = {
        ...{ fn: viewOf(fn).prepared(), limits: parameters, options, deadline, refuted, isHelper },
        patienceSeconds: parameters.seconds * options.prove.patienceShare,
        bestArea: areaOf(best as Lattice),
        board: this.board,
        traceFolder: hooks.tracing?.folder,
      };
      this.provers.start(PROVE, task, onEnd);
    }
  }

  /** Waits until the condition holds, the run is finished or time is up. Returns whether there is more to do. */
  async until(condition: () => boolean): Promise<boolean> {
    const { run } = this;
    await this.searchers.until(() => {
      this.provers.throwFailure();
      for (const found of this.unchecked.splice(0).sort((a, b) => areaOf(a.lattice) - areaOf(b.lattice))) {
        if (run.over || !run.offer(found.lattice, found.by)) continue;
        this.improvedAt = run.seconds;
        for (const team of [this.searchers, this.provers]) team.tell(found);
      }
      return run.finished || run.over || condition();
    });
    return !run.finished && !run.over;
  }

  async stop(): Promise<void> {
    await Promise.all([this.searchers.stop(), this.provers.stop()]);
    this.run.statistics.moves = this.moveCount;
  }

  private hear(finding: Finding): void {
    const { run } = this;
    if (finding.kind === 'lattice') this.unchecked.push(finding);
    else if (finding.kind === 'bound') run.raiseBound(finding.bound);
    // Two threads may finish one shape at once.
    else if (!run.refuted.some((known) => sameRefutation(known, finding.refutation))) {
      if (finding.evidence) run.hooks.tracing?.keep(finding.refutation, finding.evidence);
      run.refute(finding.refutation);
      this.searchers.tell({ kind: 'refutation', refutation: finding.refutation });
    }
  }
}

/** Builds the constructions, and then lets a team work until its searchers have nothing left to try. */
export async function searchWithTeam(run: SynthesisRun, lead: (team: RunTeam) => unknown): Promise<void> {
  beginSearch(run);
  if (run.finished || run.over) return;
  const team = new RunTeam(run);
  try {
    await lead(team);
    await team.until(() => team.searchers.working === 0);
  } finally {
    await team.stop();
  }
}
