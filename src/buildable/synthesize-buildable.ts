// The search for least area goes first, on one thread, and its lattices are the explorers' starts.
// Once it stalls, or has had its share of the time, its thread joins them.
import { setTimeout as sleep } from 'node:timers/promises';
import { areaOf } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { AtlasError } from '../support/atlas-error.js';
import { createStopFlag, deadlineIn, isOver, raiseStopFlag } from '../support/deadline.js';
import { localSearch } from '../synthesis/local-search.js';
import type { SynthesisEvent, SynthesisHooks, SynthesisParameters } from '../synthesis/run-types.js';
import { type SynthesisResult, synthesize } from '../synthesis/synthesize.js';
import { BuildRun, faultOf } from './build-run.js';
import type { Goal } from './goal.js';
import { TUNING } from './tuning.js';

/** It rises whenever the results may change, and so also with the search that it starts from. */
export const BUILD_VERSION: number = 1 + localSearch.version;

const FOLLOW_MILLISECONDS: number = 5;

export interface BuildHooks extends SynthesisHooks {
  /** Layouts of the function to go on from. */
  readonly layouts?: readonly Layout[];
  /** Hears of each checked layout that no earlier one matches in both area and layers. */
  readonly onLayout?: (layout: Layout, seconds: number) => void;
}

export interface BuildResult extends SynthesisResult {
  /** The best by the objective, checked, and `lattice` is its lattice. Null if none was found within the limits. */
  readonly layout: Layout | null;
  /** The least area found for each number of layers, from the fewest up. */
  readonly front: readonly Layout[];
}

export async function synthesizeBuildable(
  fn: AnyFunction,
  goal: Goal,
  { seconds, threads, seed }: SynthesisParameters,
  hooks: BuildHooks,
): Promise<BuildResult> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const deadline = deadlineIn(seconds, hooks.stopFlag);
  const run = new BuildRun(fn, goal, (layout) => hooks.onLayout?.(layout, elapsed()));
  const isFinished = (): boolean => run.optimal || run.failure !== undefined || isOver(deadline);
  for (const layout of hooks.layouts ?? []) {
    const fault = faultOf(layout, fn);
    if (fault) throw new AtlasError('BAD_INPUT', `A starting layout is wrong. ${fault}`);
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
    else run.staff(threads - 1, seed, hooks.refuted ?? []);
  }, FOLLOW_MILLISECONDS);

  try {
    const { start, refuted, formula } = hooks;
    const options = { seconds, threads: 1, seed, maxDelay: goal.maxDelay, start, refuted, formula };
    const least = await synthesize(fn, { ...options, algorithm: localSearch.name, stopFlag, onEvent });
    if (!isFinished()) run.staff(threads, seed, least.refuted);
    while (!isFinished()) await sleep(FOLLOW_MILLISECONDS);
    if (run.failure) throw run.failure;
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
    await run.stop();
  }
}
