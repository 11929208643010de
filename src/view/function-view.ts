import type { BoundFacts } from '../lattice/bound-facts.js';
import type { Cell } from '../lattice/cell.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Limits } from '../lattice/limits.js';
import type { Verdict } from '../lattice/verify.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import type { AnyCover } from '../logic/cube.js';
import type { Cone } from '../logic/gate-graph.js';
import type { AnyFunction, Minterm } from '../logic/wide-function.js';
import type { Deadline } from '../support/deadline.js';
import type { ProofTarget } from './proof-target.js';
import type { Specification } from './specification.js';

/** The prime products that were found of a function or of its dual. */
export interface FoundCover {
  readonly cubes: AnyCover;
  /** Otherwise there were too many to find. */
  readonly complete: boolean;
}

/** Null when it does not apply. */
export type Construction = () => Lattice | null;

/** All that is asked of a function, whether it is held as a truth table or as gates. */
export interface FunctionView {
  /** For the techniques that cannot do without one. Null past 20 inputs. */
  readonly table: BooleanFunction | null;
  cone(): Cone;
  /** As it is stored. Gates leave the second empty. */
  words(): readonly [Uint32Array, Uint32Array];
  overSupport(): AnyFunction;
  /** With its slow findings attached, so that another thread need not repeat them. `seconds` limits each. */
  prepared(seconds?: number): AnyFunction;

  fingerprint(): string;
  /** Functions that have the same are surely equal. A table's is its fingerprint. */
  contentHash(): string;
  canonicalForm(): CanonicalForm<AnyFunction>;
  hasDontCares(): boolean;
  /** The constant that agrees with the function wherever it cares, if there is one. */
  constant(): boolean | null;

  /** An ISOP of the function alone. Null when it is too long to find. */
  cover(): AnyCover | null;
  /** Those of the function and of its dual, in which every two products share a literal. */
  coverPair(): readonly [FoundCover, FoundCover];
  /** One whose longest product may be shorter than that of the given ISOP. */
  shortCover(cover: AnyCover | null): AnyCover | null;
  /** Is there, wherever the function has this value, a line whose literals all have it? */
  isCoveredBy(lines: readonly Cell[][], value: boolean): boolean;
  /** Exact for a table, and otherwise a lower bound. */
  leastDegree(): number;
  boundFacts(): BoundFacts;
  /** Those beyond its covers'. `pairArea` is that of its dual-product lattice. */
  constructions(cover: AnyCover, pairArea: number, deadline: Deadline): Construction[];

  verify(lattice: Lattice, seconds: number): Verdict<Minterm>;
  /** What `verify` costs, in switches flooded and words written. */
  verificationWork(lattice: Lattice): number;
  /** What the search knows of it. */
  specification(deadline?: Deadline): Specification;
  /** What the prover knows of it. */
  proofTarget(limits?: Limits): ProofTarget;
}
