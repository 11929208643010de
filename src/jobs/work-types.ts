// What goes into a run's work and what comes out: plain data, in the inputs of the class's representative.
import type { RunOutcome } from '../admission/outcomes.js';
import type { GivenGoal } from '../buildable/given-goal.js';
import type { Hyperterm } from '../hyperterm/hyperterm.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import type { Layout } from '../layout/layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { StopFlag } from '../support/deadline.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';

/** Only a run that wires its lattice has an `objective`. */
export type RunParameters = Partial<SynthesisParameters> & GivenGoal;

export interface LayoutIds {
  readonly latticeId: number;
  readonly layoutId: number;
}

/** A layout of a lattice that is not stored yet. */
export interface Built {
  readonly layout: Layout;
  /** It is the run's result, and not just a point of its front. */
  readonly isResult: boolean;
  /** Its lattice is only the one that the run started from or routes, with lines repeated. */
  readonly copiesStart?: boolean;
}

export interface LayoutParameters {
  readonly seconds: number;
  readonly seed: number;
  readonly firstOnly?: boolean;
  readonly stretch?: boolean;
}

export interface HypertermParameters {
  readonly seconds: number;
  readonly problem: NormalProblem;
}

export interface SynthesisWork {
  readonly kind: 'SYNTHESIS';
  readonly fn: AnyFunction;
  readonly parameters: RunParameters;
  readonly start?: Lattice;
  readonly refuted?: readonly Refutation[];
  /** The layouts to go on from. */
  readonly stored?: readonly { readonly ids: LayoutIds; readonly layout: Layout }[];
}

export interface LayoutWork {
  readonly kind: 'LAYOUT';
  readonly fn: AnyFunction;
  readonly parameters: LayoutParameters;
  readonly lattice: Lattice;
}

export interface HypertermWork {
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
  readonly built?: readonly Built[];
  /** The result is a layout that was stored already. */
  readonly kept?: LayoutIds;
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
