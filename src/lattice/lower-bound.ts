import type { Shape } from './lattice.js';

/** No lattice for the function has fewer than `area` switches. */
export interface LowerBound {
  readonly area: number;
  /** Why it holds, for a reader: a theorem, or the shapes proved impossible. */
  readonly reason: string;
  /** Set when the bound holds only for lattices whose critical path is at most this. */
  readonly maxDelay?: number;
}

/** A shape proved impossible by a complete method. */
export interface Refutation extends Shape {
  /** Set when the proof holds only for lattices whose critical path is at most this. */
  readonly maxDelay?: number;
}
