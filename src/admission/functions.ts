import type { BoundFacts } from '../lattice/bound-facts.js';
import { boundFacts } from '../lattice/bound-facts.js';
import { boundFrom } from '../lattice/structural-bound.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import { canonicalForm } from '../logic/canonical-form.js';
import { fingerprint } from '../logic/fingerprint.js';
import type { Verified } from './verified.js';
import { verified } from './verified.js';

/** A function with its class worked out. */
export type Identified = Verified<{
  readonly fn: BooleanFunction;
  readonly fingerprint: string;
  readonly canonical: CanonicalForm;
  readonly classFingerprint: string;
}>;

export function identify(fn: BooleanFunction): Identified {
  const canonical = canonicalForm(fn);
  const classFingerprint = fingerprint(canonical.fn);
  return verified({ fn, fingerprint: fingerprint(fn), canonical, classFingerprint });
}

export type ClassFacts = Verified<{
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  readonly boundFacts: BoundFacts;
  readonly boundArea: number;
  readonly boundReason: string;
}>;

export function classFacts(representative: BooleanFunction): ClassFacts {
  const facts = boundFacts(representative);
  const { area, reason } = boundFrom(facts, []);
  const degrees = { leastDegree: facts.conducting.degree, dualLeastDegree: facts.blocking.degree };
  return verified({ ...degrees, boundFacts: facts, boundArea: area, boundReason: reason });
}

/** A class's representative. A result in the inputs of another member needs that member's `toCanonical`. */
export interface ClassForm {
  readonly fn: BooleanFunction;
  readonly toCanonical?: readonly number[];
}
