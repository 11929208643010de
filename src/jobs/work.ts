// Does the work of one run.
import { goalOf } from '../buildable/given-goal.js';
import { integrate } from '../hyperterm/integrate.js';
import { fitsWithin, padLattice } from '../lattice/compose.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import { route } from '../layout/route.js';
import type { SynthesisEvent } from '../synthesis/run-types.js';
import { synthesize } from '../synthesis/synthesize.js';
import { performBuild } from './build-work.js';
import type { Findings, HypertermWork, LayoutWork, SynthesisWork, Work, WorkHooks } from './work-types.js';

export type { Findings, Work };

function isPadded(original: Lattice, lattice: Lattice): boolean {
  return (
    fitsWithin(original, lattice) && Buffer.compare(padLattice(original, lattice).cells, lattice.cells) === 0
  );
}

async function performSynthesis(
  work: SynthesisWork,
  algorithm: string,
  { stopFlag, report }: WorkHooks,
): Promise<Findings> {
  const { fn, parameters, start, refuted } = work;
  const onEvent = (event: SynthesisEvent): void => {
    const { seconds } = event;
    if (event.kind === 'refutation') report?.({ seconds, refutations: [event.refutation] });
    // For a fixed shape, only a lattice of that shape is an answer.
    if (event.kind === 'lattice' && !parameters.shape) report?.({ seconds, lattice: event.lattice });
  };
  const result = await synthesize(fn, { ...parameters, algorithm, start, refuted, stopFlag, onEvent });
  const { seconds, timedOut, lattice } = result;
  const copiesStart = Boolean(parameters.shape && start && lattice && isPadded(start, lattice));
  return {
    seconds,
    timedOut,
    lattice: lattice ?? undefined,
    copiesStart,
    refutations: result.refuted,
    outcome: {},
  };
}

async function performLayout(
  work: LayoutWork,
  algorithm: string,
  { stopFlag, report }: WorkHooks,
): Promise<Findings> {
  const onLayout = (layout: Layout, seconds: number): void => report?.({ seconds, layout });
  const result = await route(work.fn, work.lattice, { ...work.parameters, algorithm, stopFlag, onLayout });
  const outcome = { routing: result.outcome, message: result.reason };
  const { seconds, timedOut, layout, stretched } = result;
  const built = stretched && [{ layout: stretched.layout, isResult: true, copiesStart: true }];
  return { seconds, timedOut, layout: layout ?? undefined, built, outcome };
}

async function performIntegration(
  { parameters }: HypertermWork,
  algorithm: string,
  { stopFlag }: WorkHooks,
): Promise<Findings> {
  const result = await integrate(parameters.problem, { algorithm, seconds: parameters.seconds, stopFlag });
  const { seconds, timedOut, counts, optimal, message } = result;
  return {
    seconds,
    timedOut,
    hyperterm: result.hyperterm ?? undefined,
    leastGates: optimal ? counts.gates : undefined,
    outcome: { counts, message },
  };
}

export function performWork(work: Work, hooks: WorkHooks = {}): Promise<Findings> {
  if (work.kind === 'SYNTHESIS') {
    const goal = goalOf(work.parameters);
    return goal ? performBuild(work, goal, hooks) : performSynthesis(work, work.algorithm, hooks);
  }
  return work.kind === 'LAYOUT'
    ? performLayout(work, work.algorithm, hooks)
    : performIntegration(work, work.algorithm, hooks);
}
