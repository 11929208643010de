import type { HypertermCounts } from '../hyperterm/hyperterm.js';
import type { Lattice } from '../lattice/lattice.js';
import { freedomOf } from '../layout/freedom.js';
import { isProvedImpossible, layerLowerBound } from '../layout/layer-bounds.js';
import type { RouteResult } from '../layout/route.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Verified } from './verified.js';
import { verified } from './verified.js';

/**
 * The part of a run's result that is no solution. "Fits" and "optimal" are not in it: they are derived
 * from the solutions and proofs whenever they are read.
 */
export interface RunOutcome {
  readonly routing?: RouteResult['outcome'];
  readonly layerBound?: number;
  readonly counts?: HypertermCounts;
  readonly message?: string;
}

export type VerifiedOutcome = Verified<RunOutcome>;

/** What a run was about, in its class's inputs, and the solution that it ended with. */
export type RunEvidence =
  | { readonly kind: 'SYNTHESIS' }
  | {
      readonly kind: 'LAYOUT';
      readonly fn: AnyFunction;
      readonly lattice: Lattice;
      readonly wired: boolean;
    }
  | { readonly kind: 'HYPERTERM'; readonly counts?: HypertermCounts };

/** Of what a run says, only its message is kept, and the counts of a tree that is too large to build. */
export function admitOutcome(evidence: RunEvidence, said: RunOutcome): VerifiedOutcome {
  const { message } = said;
  if (evidence.kind === 'SYNTHESIS') return verified({});
  if (evidence.kind === 'HYPERTERM') return verified({ counts: evidence.counts ?? said.counts, message });
  const freedom = freedomOf(evidence.fn, evidence.lattice);
  const routing = evidence.wired ? 'found' : isProvedImpossible(freedom) ? 'impossible' : 'none-found';
  const layerBound = layerLowerBound(freedom);
  return verified({ routing, layerBound, message: routing === said.routing ? message : undefined });
}
