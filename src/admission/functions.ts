import type { BoundFacts } from '../lattice/bound-facts.js';
import { boundFacts } from '../lattice/bound-facts.js';
import { literalCell } from '../lattice/cell.js';
import { boundFrom } from '../lattice/structural-bound.js';
import { defaultInputNames } from '../logic/boolean-function.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import { canonicalForm } from '../logic/canonical-form.js';
import type { AnyFunction, WideFunction } from '../logic/wide-function.js';
import { isWide } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { contentHash, fingerprintOf } from '../wide/any-function.js';
import { areEqual } from '../wide/input-solver.js';
import type { Verified } from './verified.js';
import { verified } from './verified.js';

/** A function with its class worked out. */
export type Identified = Verified<{
  readonly fn: AnyFunction;
  readonly fingerprint: string;
  readonly contentHash: string;
  readonly canonical: CanonicalForm<AnyFunction>;
  /** The content hash of the class's representative. */
  readonly classFingerprint: string;
}>;

/** A wide function's class holds no renamings of it. */
function classOf(fn: AnyFunction): CanonicalForm<AnyFunction> {
  if (!isWide(fn)) return canonicalForm(fn);
  const same = fn.inputs.map((_, input) => literalCell(input));
  return {
    fn: { inputs: defaultInputNames(same.length), circuit: fn.circuit },
    toCanonical: same,
    fromCanonical: same,
  };
}

export function identify(fn: AnyFunction): Identified {
  const canonical = classOf(fn);
  const own = contentHash(fn);
  const hashes = {
    fingerprint: isWide(fn) ? fingerprintOf(fn) : own,
    contentHash: own,
    classFingerprint: contentHash(canonical.fn),
  };
  return verified({ fn, canonical, ...hashes });
}

/** The function as the first of these circuits that SAT shows to compute it, if one does. */
export function identifyAmong(fn: WideFunction, lookalikes: readonly WideFunction[]): Identified | null {
  const equal = lookalikes.find((other) => withinLimits(() => areEqual(fn, other)));
  return equal ? identify({ inputs: fn.inputs, circuit: equal.circuit }) : null;
}

export type ClassFacts = Verified<{
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  readonly boundFacts: BoundFacts;
  readonly boundArea: number;
  readonly boundReason: string;
}>;

export function classFacts(representative: AnyFunction): ClassFacts {
  const facts = boundFacts(representative);
  const { area, reason } = boundFrom(facts, []);
  const degrees = { leastDegree: facts.conducting.degree, dualLeastDegree: facts.blocking.degree };
  return verified({ ...degrees, boundFacts: facts, boundArea: area, boundReason: reason });
}

/** A class's representative. A result in the inputs of another member needs that member's `toCanonical`. */
export interface ClassForm {
  readonly fn: AnyFunction;
  readonly toCanonical?: readonly number[];
}
