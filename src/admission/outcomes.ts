import type { Lattice } from '../lattice/lattice.js';
import { freedomOf } from '../layout/freedom.js';
import { isProvedImpossible, layerLowerBound } from '../layout/layer-bounds.js';
import type { RouteResult } from '../layout/route.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Statistics } from '../synthesis/run-types.js';
import type { Figures } from './solutions.js';
import { type Verified, verified } from './verified.js';

/** The part of a run's result that is no solution. "Fits" and "optimal" are derived whenever they are read. */
export interface RunOutcome {
  readonly message?: string;
  readonly statistics?: Statistics;
  /** The figures of a solution, which may be too large to build. */
  readonly counts?: Figures;
  readonly routing?: RouteResult['outcome'];
  readonly layerBound?: number;
}

export type VerifiedOutcome = Verified<RunOutcome>;

/** Keeps only what is shown as the run's own word. */
export function admitOutcome({ message, statistics, counts }: RunOutcome): VerifiedOutcome {
  return verified({ message, statistics, counts });
}

/** `said` tells whether the lattice was wired. Whether it cannot be is worked out here. */
export function admitRouting(fn: AnyFunction, lattice: Lattice, said: RunOutcome): VerifiedOutcome {
  const freedom = freedomOf(fn, lattice);
  const routing =
    said.routing === 'found' ? 'found' : isProvedImpossible(freedom) ? 'impossible' : 'none-found';
  const message = routing === said.routing ? said.message : undefined;
  return verified({ routing, layerBound: layerLowerBound(freedom), message });
}
