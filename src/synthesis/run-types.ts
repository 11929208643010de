// What goes into a run and what comes out of it.

import type { Goal } from '../lattice/goal.js';
import type { Lattice } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import type { Formula } from '../logic/formula.js';
import type { StopFlag } from '../support/deadline.js';
import type { GivenOptions, Technique } from './options.js';
import type { Evidence } from './proof/shape-proof.js';

/** What the user chooses. With the algorithm and its version, this is a run's memo key. */
export interface SynthesisParameters extends Goal {
  readonly seconds: number;
  readonly threads: number;
  readonly seed: number;

  /** Ends a local search after this many moves, so that one thread repeats exactly. */
  readonly moves?: number;
  /** TROADES splits a function while its upper and lower bounds differ by more than this. */
  readonly dulb?: number;
  /** The engine's options that differ from their defaults. */
  readonly options?: GivenOptions;
}

export type ParameterName = keyof SynthesisParameters;

export interface FoundLattice {
  readonly kind: 'lattice';
  readonly lattice: Lattice;
  /** The techniques that had a hand in it. */
  readonly by?: readonly Technique[];
}

/** What the threads of a run report, and are told. */
export type Finding =
  | FoundLattice
  | { readonly kind: 'bound'; readonly bound: LowerBound }
  | { readonly kind: 'refutation'; readonly refutation: Refutation; readonly evidence?: Evidence };

/** A smaller lattice, a higher bound or a refuted shape, with the run's seconds so far. */
export type SynthesisEvent = Finding & { readonly seconds: number };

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

/** What a run counted. `wins.NAME` and `saved.NAME` are the records that a technique set, and their switches. */
export type Statistics = Record<string, number | string | boolean>;
