import type { Goal } from '../lattice/goal.js';
import type { Lattice } from '../lattice/lattice.js';
import { admitsLattice } from '../lattice/limits.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { checkLayout } from '../layout/check-layout.js';
import { extentOf, type Layout } from '../layout/layout.js';
import { combLayout } from '../layout/stretch/comb-layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { threadSeed } from '../support/random.js';
import { type Script, Team } from '../support/team.js';
import { requireCover, verify, viewOf } from '../view/view.js';
import { busLayout } from './bus-layout.js';
import type { explore, WiringFinding } from './explorer-thread.js';
import { Front } from './front.js';
import { OpenShapes } from './open-shapes.js';

/** What is wrong with a layout of the function, if anything. */
export function faultOf(layout: Layout, fn: AnyFunction): string | undefined {
  const logic = verify(layout.lattice, fn);
  if (!logic.valid) return `Its lattice differs from the function at minterm ${logic.counterexample}.`;
  const wiring = checkLayout(layout, fn.inputs);
  return wiring.valid ? undefined : wiring.message;
}

const EXPLORE: Script<typeof explore> = { module: 'buildable/explorer-thread', name: 'explore' };

export class BuildRun {
  readonly front: Front;
  /** Whether it is proved that no layout costs less than the best. */
  optimal: boolean = false;

  least?: Lattice;
  readonly team: Team<WiringFinding> = new Team(
    (found) => found.kind === 'layout' && this.offer(found.layout),
  );

  constructor(
    private readonly fn: AnyFunction,
    private readonly goal: Goal,
    private readonly onLayout: (layout: Layout) => void,
  ) {
    this.front = new Front(goal);
  }

  /** Keeps the layout if the front wants it, it is surely within the limits, and it is not too large to verify. */
  offer(layout: Layout | null): void {
    if (!layout || !this.front.wants(extentOf(layout))) return;
    if (!admitsLattice(layout.lattice, this.goal)) return;
    const fault = withinLimits(() => faultOf(layout, this.fn));
    if (fault === null) return;
    if (fault) throw new Error(`An engine made a faulty layout. ${fault}`);
    this.front.add(layout);
    this.team.tell({ kind: 'layout', layout });
    this.onLayout(layout);
  }

  /** Takes the least lattice so far. Until there is a layout, it tries those that take no search. */
  learn(least: Lattice): void {
    const isFirst = !this.least;
    this.least = least;
    this.team.tell({ kind: 'lattice', lattice: least });
    if (viewOf(this.fn).constant() !== null) {
      this.offer({ lattice: least, layers: [] });
      this.optimal = true;
    }
    if (!this.front.best) this.offer(combLayout(least));
    if (!this.front.best && isFirst)
      this.offer(withinLimits(() => busLayout(requireCover(viewOf(this.fn).cover()))));
  }

  /** Brings the explorers up to that many. The run must have a lattice. */
  addExplorers(count: number, seed: number, refuted: readonly Refutation[]): void {
    const { fn, goal, front, team } = this;
    while (team.working < count && !this.optimal) {
      const task = { fn, goal, refuted, least: this.least as Lattice, layouts: front.layouts };
      team.start(EXPLORE, { ...task, seed: threadSeed(seed, team.working) }, () => {
        // Its last layout may have been one that could not be checked.
        this.optimal =
          front.best !== undefined &&
          new OpenShapes(viewOf(fn).boundFacts(), refuted, goal).isLeast(extentOf(front.best));
      });
    }
  }
}
