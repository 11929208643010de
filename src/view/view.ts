// The one place that asks how a function is held, and the questions that the library exports.

import type { Lattice } from '../lattice/lattice.js';
import type { LowerBound } from '../lattice/lower-bound.js';
import { boundFrom } from '../lattice/structural-bound.js';
import type { Verdict } from '../lattice/verify.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { AnyCover } from '../logic/cube.js';
import { type AnyFunction, isWide, type Minterm } from '../logic/wide-function.js';
import { AtlasError } from '../support/atlas-error.js';
import { limitOf } from '../support/host-limits.js';
import type { FoundCover, FunctionView } from './function-view.js';
import { tableView } from './table-view.js';
import { wideView } from './wide-view.js';

export function viewOf(fn: AnyFunction): FunctionView {
  return isWide(fn) ? wideView(fn) : tableView(fn);
}

/**
 * Does the lattice equal the function on every input that it cares about? For a wide function that may stay
 * unknown after `seconds`, which throws LIMIT_EXCEEDED.
 */
export function verify(lattice: Lattice, fn: BooleanFunction): Verdict;
export function verify(lattice: Lattice, fn: AnyFunction, seconds?: number): Verdict<Minterm>;
export function verify(lattice: Lattice, fn: AnyFunction, seconds?: number): Verdict<Minterm> {
  return viewOf(fn).verify(lattice, seconds ?? limitOf('satSeconds'));
}

/** The lower bound that follows from the function's degrees and literals, without any search. */
export function structuralBound(fn: AnyFunction, maxDelay?: number): LowerBound {
  return boundFrom(viewOf(fn).boundFacts(), [], { maxDelay });
}

/** SHA-256 in hex. Equal functions have the same. Two wide ones that do are only likely to be equal. */
export function fingerprintOf(fn: AnyFunction): string {
  return viewOf(fn).fingerprint();
}

/** As `isopPair` gives them. A wide function's are null when they are too long to find. */
export interface Covers {
  readonly cover: AnyCover | null;
  readonly dualCover: AnyCover | null;
}

export function requireCover(cover: AnyCover | null, whose: string = 'the function'): AnyCover {
  if (cover) return cover;
  throw new AtlasError('LIMIT_EXCEEDED', `The ISOP of ${whose} has too many products to find.`);
}

export function coversIn(pair: readonly FoundCover[]): Covers {
  const [cover, dualCover] = pair.map(({ cubes, complete }) => (complete ? cubes : null));
  return { cover, dualCover };
}

/** The ISOPs of a function of any width and of its dual. */
export function coversOf(fn: AnyFunction): Covers {
  return coversIn(viewOf(fn).coverPair());
}
