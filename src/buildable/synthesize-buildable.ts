import { checkedGoal } from '../lattice/goal.js';
import { areaOf } from '../lattice/lattice.js';
import { latticeLimits } from '../lattice/limits.js';
import type { Layout } from '../layout/layout.js';
import { negotiated } from '../layout/negotiated/negotiated.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Versioned } from '../support/algorithm.js';
import { badInput } from '../support/atlas-error.js';
import { createStopFlag, deadlineIn, isOver, raiseStopFlag } from '../support/deadline.js';
import { localSearch } from '../synthesis/local-search.js';
import type { SynthesisEvent, SynthesisHooks, SynthesisParameters } from '../synthesis/run-types.js';
import { type LatticeResult, synthesize } from '../synthesis/synthesize.js';
import { BuildRun, faultOf } from './build-run.js';
import { TUNING } from './tuning.js';

/** `auto`, when it wires its lattice too. */
export const WIRED_AUTO: Versioned = { version: 2, uses: [localSearch, negotiated] };

const FOLLOW_MILLISECONDS: number = 5;

export interface BuildHooks extends SynthesisHooks {
  /** Layouts of the function to go on from. */
  readonly layouts?: readonly Layout[];
  /** Hears of each checked layout that no earlier one matches in both area and layers. */
  readonly onLayout?: (layout: Layout, seconds: number) => void;
}

export interface BuildResult extends LatticeResult {
  /** The best by the objective, checked, and `lattice` is its lattice. Null if none was found within the limits. */
  readonly layout: Layout | null;
  /** The least area found for each number of layers, from the fewest up. */
  readonly front: readonly Layout[];
}

export async function synthesizeBuildable(
  fn: AnyFunction,
  parameters: SynthesisParameters,
  hooks: BuildHooks,
): Promise<BuildResult> {
  const [{ seconds, threads, seed }, goal] = [parameters, checkedGoal(parameters)];
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const deadline = deadlineIn(seconds, hooks.stopFlag);
  const run = new BuildRun(fn, goal, (layout) => hooks.onLayout?.(layout, elapsed()));
  const isFinished = (): boolean => run.optimal || isOver(deadline);
  for (const layout of hooks.layouts ?? []) {
    const fault = faultOf(layout, fn);
    if (fault) throw badInput(`A starting layout is wrong. ${fault}`);
    run.offer(layout);
  }

  const stopFlag = createStopFlag();
  let heardAt = 0;
  const onEvent = (event: SynthesisEvent): void => {
    hooks.onEvent?.(event);
    if (event.kind === 'lattice') run.learn(event.lattice);
    heardAt = elapsed();
  };
  const follow = setInterval(() => {
    if (!run.least) return;
    const patience = TUNING.areaPatience + heardAt / 2 + areaOf(run.least) / TUNING.cellsPerSecond;
    if (isFinished() || elapsed() > Math.min(heardAt + patience, seconds * TUNING.areaShare))
      raiseStopFlag(stopFlag);
    else run.addExplorers(threads - 1, seed, hooks.refuted ?? []);
  }, FOLLOW_MILLISECONDS);

  try {
    const { start, refuted, formula } = hooks;
    const options = {
      ...latticeLimits(goal),
      seconds,
      threads: 1,
      seed,
      options: parameters.options,
      start,
      refuted,
      formula,
    };
    const least = await synthesize(fn, { ...options, algorithm: localSearch.name, stopFlag, onEvent });
    if (!isFinished()) run.addExplorers(threads, seed, least.refuted);
    await run.team.until(isFinished);
    const { optimal, front } = run;
    const layout = front.best ?? null;
    const lattice = layout?.lattice ?? null;
    return {
      ...least,
      algorithm: 'auto',
      lattice,
      layout,
      front: front.layouts,
      optimal,
      timedOut: !optimal,
      seconds: elapsed(),
    };
  } finally {
    clearInterval(follow);
    await run.team.stop();
  }
}
