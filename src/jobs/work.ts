// The work of one run, as plain data in and plain data out, in the inputs of the class's representative.
import type { Hyperterm, HypertermCounts } from '../hyperterm/hyperterm.js';
import { integrate } from '../hyperterm/integrate.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import type { Layout } from '../layout/layout.js';
import { type RouteResult, route } from '../layout/route.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { StopFlag } from '../support/deadline.js';
import type { SynthesisEvent, SynthesisParameters } from '../synthesis/algorithm.js';
import { type SynthesisResult, synthesize } from '../synthesis/synthesize.js';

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

/** The part of a result that is no lattice, layout or hyperterm. */
export interface RunOutcome {
  readonly fits?: SynthesisResult['fits'];
  readonly routing?: RouteResult['outcome'];
  readonly layerBound?: number;
  readonly counts?: HypertermCounts;
  readonly optimal?: boolean;
  readonly message?: string;
}

/** What a run has newly found. Not yet verified for the store. */
export interface Findings {
  readonly seconds: number;
  readonly lattice?: Lattice;
  readonly refutations?: readonly Refutation[];
  readonly layout?: Layout;
  readonly hyperterm?: Hyperterm;
  /** This and `timedOut` come with the last findings only. */
  readonly outcome?: RunOutcome;
  readonly timedOut?: boolean;
}

export interface WorkHooks {
  readonly stopFlag?: StopFlag;
  readonly report?: (findings: Findings) => void;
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
  const { seconds, timedOut, fits } = result;
  return {
    seconds,
    timedOut,
    lattice: result.lattice ?? undefined,
    refutations: result.refuted,
    outcome: { fits },
  };
}

async function performLayout(
  work: LayoutWork,
  algorithm: string,
  { stopFlag, report }: WorkHooks,
): Promise<Findings> {
  const onLayout = (layout: Layout, seconds: number): void => report?.({ seconds, layout });
  const result = await route(work.fn, work.lattice, { ...work.parameters, algorithm, stopFlag, onLayout });
  const outcome = { routing: result.outcome, layerBound: result.lowerBound, message: result.reason };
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
    outcome: { counts, optimal, message },
  };
}

export function performWork(work: Work, hooks: WorkHooks = {}): Promise<Findings> {
  if (work.kind === 'SYNTHESIS') return performSynthesis(work, work.algorithm, hooks);
  return work.kind === 'LAYOUT'
    ? performLayout(work, work.algorithm, hooks)
    : performIntegration(work, work.algorithm, hooks);
}
