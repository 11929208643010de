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

export function sameRefutation(a: Refutation, b: Refutation): boolean {
  return a.rows === b.rows && a.cols === b.cols && a.maxDelay === b.maxDelay;
}

/** `4×5`, or `4×5 with a critical path of at most 6`. */
export function refutationName({ rows, cols, maxDelay }: Refutation): string {
  return `${rows}×${cols}${maxDelay === undefined ? '' : ` with a critical path of at most ${maxDelay}`}`;
}
