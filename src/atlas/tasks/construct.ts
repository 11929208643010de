import type { IsopSummary } from '../../admission/isops.js';
import { summarizeCover } from '../../admission/isops.js';
import { admitLattice, type VerifiedLattice } from '../../admission/solutions.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { isopPair } from '../../logic/isop.js';
import { withinLimits } from '../../support/atlas-error.js';
import { offerConstructions } from '../../synthesis/constructions/constructions.js';
import { resolveParameters } from '../../synthesis/parameters.js';
import { SynthesisRun } from '../../synthesis/synthesis-run.js';

/** After this long, only the smallest construction is still verified. */
const SECONDS = 2;

export interface Constructed {
  readonly cover: IsopSummary;
  readonly dualCover: IsopSummary;
  readonly lattices: {
    readonly algorithm: string;
    readonly seconds: number;
    readonly verified: VerifiedLattice;
  }[];
}

/** The ISOPs, the smallest construction, and the smallest under the tightest delay limit. */
export function construct(fn: BooleanFunction, leastDegree: number): Constructed {
  const startedAt = performance.now();
  const pair = isopPair(fn);
  const smallest = (maxDelay?: number): Lattice | null =>
    withinLimits(() => {
      const run = new SynthesisRun(fn, resolveParameters({ seconds: SECONDS, maxDelay }));
      offerConstructions(run, pair);
      return run.best;
    });
  const lattices: Constructed['lattices'] = [];
  const keep = (algorithm: string, lattice: Lattice | null): void => {
    const seconds = (performance.now() - startedAt) / 1000;
    if (lattice) lattices.push({ algorithm, seconds, verified: admitLattice({ fn }, lattice) });
  };
  const best = smallest();
  if (best && areaOf(best) === pair.cover.length * pair.dualCover.length)
    keep('dual-product', dualProductLattice(pair));
  else keep('auto', best);
  if (leastDegree > 0 && (lattices[0]?.verified.criticalPath ?? Infinity) > leastDegree)
    keep('auto', smallest(leastDegree));
  return { cover: summarizeCover(pair.cover), dualCover: summarizeCover(pair.dualCover), lattices };
}
