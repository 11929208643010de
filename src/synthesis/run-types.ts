// What goes into a run and what comes out of it.
import type { Lattice, Shape } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import type { Formula } from '../logic/formula.js';
import type { StopFlag } from '../support/deadline.js';
import type { Evidence } from './proof/shape-proof.js';

/** What the user chooses. With the algorithm and its version, this is a run's memo key. */
export interface SynthesisParameters {
  readonly seconds: number;
  readonly threads: number;
  readonly seed: number;
  /** The most switches allowed on the critical path. */
  readonly maxDelay?: number;
  /** Asks whether the function fits this shape, instead of for the least area. */
  readonly shape?: Shape;
  /** Ends a local search after this many moves, so that one thread repeats exactly. */
  readonly moves?: number;
  /** TROADES splits a function while its upper and lower bounds differ by more than this. */
  readonly dulb?: number;
}

export type ParameterName = keyof SynthesisParameters;

export type SynthesisEvent =
  | { readonly kind: 'lattice'; readonly lattice: Lattice; readonly seconds: number }
  | { readonly kind: 'bound'; readonly bound: LowerBound; readonly seconds: number }
  | { readonly kind: 'refutation'; readonly refutation: Refutation; readonly seconds: number };

/** What a run starts from and reports to. A cold run has no `start` and no `refuted`. */
export interface SynthesisHooks {
  readonly start?: Lattice;
  readonly refuted?: readonly Refutation[];
  /** An expression for the function, which `composition` and the constructions build from. */
  readonly formula?: Formula;
  readonly stopFlag?: StopFlag;
  readonly onEvent?: (event: SynthesisEvent) => void;
  /** Has the prover trace its solvers in `folder`, and hand over what each certificate is made from. */
  readonly tracing?: { readonly folder: string; keep(refutation: Refutation, evidence: Evidence): void };
}

export type Statistics = Record<string, number | string | boolean>;
