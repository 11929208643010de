// What one searching thread does.

import { areaOf, type Shape } from '../../lattice/lattice.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import { boundFrom, shapeVerdict } from '../../lattice/structural-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import type { Member } from '../../support/team.js';
import { viewOf } from '../../view/view.js';
import type { Finding } from '../run-types.js';
import { partsToSearch } from '../structure/structure.js';
import { StructuredSearch } from '../structure/structured-search.js';
import type { SearchProblem } from './frontier.js';

export interface SearchTask
  extends Required<Pick<SearchProblem, 'start' | 'seed' | 'limits' | 'options' | 'isPatient'>> {
  readonly fn: AnyFunction;
  readonly refuted: readonly Refutation[];
  readonly mostMoves: number;
  /** Shared memory, to which every thread adds the moves that it makes. */
  readonly moves: BigInt64Array;
}

export function search(task: SearchTask, member: Member<Finding>): void {
  const { fn, limits, options, mostMoves } = task;
  const [facts, refuted] = [viewOf(fn).boundFacts(), [...task.refuted]];
  const isOpen = (shape: Shape): boolean => shapeVerdict(facts, refuted, shape, limits) === 'open';
  member.report({ kind: 'bound', bound: boundFrom(facts, refuted, limits) });
  if (limits.shape && !isOpen(limits.shape)) return;

  // Composing makes long paths, and a small lattice is found sooner whole.
  const hasUseForParts = limits.maxDelay === undefined && areaOf(task.start) > options.parts.mostWholeArea;
  const searcher = new StructuredSearch(
    { ...task, specification: viewOf(fn).specification(), isOpen },
    options.use.parts && hasUseForParts ? partsToSearch(fn, options) : null,
  );
  while (searcher.moves < mostMoves) {
    for (const news of member.news()) {
      if (news.kind === 'lattice') searcher.learn(news.lattice);
      if (news.kind === 'refutation') refuted.push(news.refutation);
    }
    const before = searcher.moves;
    const outcome = searcher.takeTurn(mostMoves - before);
    Atomics.add(task.moves, 0, BigInt(searcher.moves - before));
    if (outcome === 'exhausted') return;
    if (outcome) member.report({ kind: 'lattice', lattice: outcome, by: searcher.credit });
  }
}
