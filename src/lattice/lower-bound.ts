import { fitsWithin } from './compose.js';
import type { Shape } from './lattice.js';
import { type Limits, limitsIn } from './limits.js';

/** No lattice for the function has fewer than `area` switches. */
export interface LowerBound {
  readonly area: number;
  /** Why it holds, for a reader: a theorem, or the shapes proved impossible. */
  readonly reason: string;
  /** Set when the bound holds only for lattices whose critical path is at most this. */
  readonly maxDelay?: number;
}

/** A shape proved impossible by a complete method. With a limit, the proof is only about lattices that meet it. */
export interface Refutation extends Shape, Pick<Limits, 'maxDelay'> {}

/** Without whatever else it carries. */
export function bareRefutation({ rows, cols, maxDelay }: Refutation): Refutation {
  return { rows, cols, maxDelay };
}

export function sameRefutation(a: Refutation, b: Refutation): boolean {
  return a.rows === b.rows && a.cols === b.cols && a.maxDelay === b.maxDelay;
}

/** `4×5`, or `4×5 with a critical path of at most 6`. */
export function refutationName({ rows, cols, maxDelay }: Refutation): string {
  return `${rows}×${cols}${maxDelay === undefined ? '' : ` with a critical path of at most ${maxDelay}`}`;
}

/** A proof rules out the shapes inside its own, under the limits that it was made under and under stricter ones. */
export function proofCovers(proof: Refutation, shape: Shape, limits: Limits = {}): boolean {
  return (
    fitsWithin(shape, proof) &&
    limitsIn(proof).every(
      ({ name, limit, value }) =>
        (limits[name] ?? null) !== null && limit.carries?.(value, limits[name], proof, shape),
    )
  );
}
