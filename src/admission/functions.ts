import type { BoundFacts } from '../lattice/bound-facts.js';
import { boundFrom } from '../lattice/structural-bound.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { viewOf } from '../view/view.js';
import { areEqual } from '../wide/input-solver.js';
import { type Verified, verified } from './verified.js';

/** A function with its class worked out. */
export type Identified = Verified<{
  readonly fn: AnyFunction;
  readonly fingerprint: string;
  readonly contentHash: string;
  readonly canonical: CanonicalForm<AnyFunction>;
  /** The content hash of the class's representative. */
  readonly classFingerprint: string;
}>;

export function identify(fn: AnyFunction): Identified {
  const view = viewOf(fn);
  const canonical = view.canonicalForm();
  const hashes = { fingerprint: view.fingerprint(), contentHash: view.contentHash() };
  return verified({ fn, canonical, ...hashes, classFingerprint: viewOf(canonical.fn).contentHash() });
}

/** Does its fingerprint alone tell it from every other function? A wide one's does not. */
export function hasSureFingerprint({ fingerprint, contentHash }: Identified): boolean {
  return fingerprint === contentHash;
}

/** The function as the first of these that SAT shows to equal it, if one does. */
export function identifyAmong(fn: AnyFunction, lookalikes: readonly AnyFunction[]): Identified | null {
  const cone = viewOf(fn).cone();
  const equal = lookalikes.find((other) => withinLimits(() => areEqual(cone, viewOf(other).cone())));
  return equal ? identify({ ...equal, inputs: fn.inputs }) : null;
}

export type ClassFacts = Verified<{
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  readonly boundFacts: BoundFacts;
  readonly boundArea: number;
  readonly boundReason: string;
}>;

export function classFacts(representative: AnyFunction): ClassFacts {
  const facts = viewOf(representative).boundFacts();
  const { area, reason } = boundFrom(facts, []);
  const degrees = { leastDegree: facts.conducting.degree, dualLeastDegree: facts.blocking.degree };
  return verified({ ...degrees, boundFacts: facts, boundArea: area, boundReason: reason });
}

/** A class's representative. A result in the inputs of another member needs that member's `toCanonical`. */
export interface ClassForm {
  readonly fn: AnyFunction;
  readonly toCanonical?: readonly number[];
}
