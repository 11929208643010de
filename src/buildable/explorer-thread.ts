// What one exploring thread does.

import type { Goal } from '../lattice/goal.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { extentOf, type Layout } from '../layout/layout.js';
import { Stretcher } from '../layout/stretch/stretcher.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { seededRandom } from '../support/random.js';
import type { Member } from '../support/team.js';
import type { FoundLattice } from '../synthesis/run-types.js';
import { viewOf } from '../view/view.js';
import { Explorer } from './explorer.js';
import { Front } from './front.js';
import { canWalk } from './joint-walk.js';
import { OpenShapes } from './open-shapes.js';

export interface ExplorerTask {
  readonly fn: AnyFunction;
  readonly goal: Goal;
  readonly seed: number;
  /** The least lattice so far, which need not be wirable. */
  readonly least: Lattice;
  readonly layouts: readonly Layout[];
  readonly refuted: readonly Refutation[];
}

export type WiringFinding = FoundLattice | { readonly kind: 'layout'; readonly layout: Layout };

/** It returns only once no layout can cost less than the best that it knows of. */
export function explore(task: ExplorerTask, member: Member<WiringFinding>): void {
  const { fn, goal } = task;
  const random = seededRandom(task.seed);
  const shapes = new OpenShapes(viewOf(fn).boundFacts(), task.refuted, goal);
  const front = new Front(goal);
  const report = ({ layout }: { layout: Layout }): void => member.report({ kind: 'layout', layout });
  let [{ least }, isOptimal] = [task, false];
  let explorer: Explorer | undefined;
  const learn = (layout: Layout): void => {
    isOptimal ||= front.add(layout) && shapes.isLeast(extentOf(front.best as Layout));
  };
  const listen = (wait?: boolean): Lattice => {
    for (const news of member.news(wait)) {
      if (news.kind === 'lattice') least = news.lattice;
      else learn(news.layout);
    }
    return least;
  };
  task.layouts.forEach(learn);
  for (listen(); !isOptimal; listen()) {
    if (canWalk(fn, least)) {
      explorer ??= new Explorer(fn, goal, shapes, front, least, random);
      const layout = explorer.takeTurn(listen);
      if (!layout) continue;
      report({ layout });
      learn(layout);
      continue;
    }
    // Too large for the search's moves: it can only be stretched, until a smaller one comes.
    const large = least;
    new Stretcher(large, random, () => listen() !== large, report).run();
    while (least === large && !isOptimal) listen(true);
  }
}
