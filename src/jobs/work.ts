// The work of one run, as plain data in and plain data out, in the inputs of the class's representative.
import type { RunOutcome } from '../admission/outcomes.js';
import type { Hyperterm } from '../hyperterm/hyperterm.js';
import { integrate } from '../hyperterm/integrate.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { fitsWithin, padLattice } from '../lattice/compose.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import type { Layout } from '../layout/layout.js';
import { route } from '../layout/route.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { StopFlag } from '../support/deadline.js';
import type { SynthesisEvent, SynthesisParameters } from '../synthesis/run-types.js';
import { synthesize } from '../synthesis/synthesize.js';

export interface LayoutParameters {
  readonly seconds: number;
  readonly seed: number;
  readonly firstOnly?: boolean;
}

export interface HypertermParameters {
  readonly seconds: number;
  readonly problem: NormalProblem;
}

interface SynthesisWork {
  readonly kind: 'SYNTHESIS';
  readonly fn: BooleanFunction;
  readonly parameters: Partial<SynthesisParameters>;
  readonly start?: Lattice;
  readonly refuted?: readonly Refutation[];
}

interface LayoutWork {
  readonly kind: 'LAYOUT';
  readonly fn: BooleanFunction;
  readonly parameters: LayoutParameters;
  readonly lattice: Lattice;
}

interface HypertermWork {
  readonly kind: 'HYPERTERM';
  readonly parameters: HypertermParameters;
}

export type Work = { readonly algorithm: string } & (SynthesisWork | LayoutWork | HypertermWork);

/** What a run has newly found. Not yet verified for the store. */
export interface Findings {
  readonly seconds: number;
  readonly lattice?: Lattice;
  /** The lattice is only the one that the run started from, padded to the shape asked for. */
  readonly copiesStart?: boolean;
  readonly refutations?: readonly Refutation[];
  readonly layout?: Layout;
  readonly hyperterm?: Hyperterm;
  /** Set when it is proved that no hyperterm has fewer. */
  readonly leastGates?: number;
  /** This and `timedOut` come with the last findings only. */
  readonly outcome?: RunOutcome;
  readonly timedOut?: boolean;
}

export interface WorkHooks {
  readonly stopFlag?: StopFlag;
  readonly report?: (findings: Findings) => void;
}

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
  return { seconds: result.seconds, timedOut: result.timedOut, layout: result.layout ?? undefined, outcome };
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
  if (work.kind === 'SYNTHESIS') return performSynthesis(work, work.algorithm, hooks);
  return work.kind === 'LAYOUT'
    ? performLayout(work, work.algorithm, hooks)
    : performIntegration(work, work.algorithm, hooks);
}
