import { type IsopSummary, summarizeCover } from '../../admission/isops.js';
import { admitLattice, type VerifiedLattice } from '../../admission/solutions.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { withinLimits } from '../../support/atlas-error.js';
import { offerConstructions } from '../../synthesis/constructions/constructions.js';
import { resolveParameters } from '../../synthesis/parameters.js';
import { SynthesisRun } from '../../synthesis/synthesis-run.js';
import { coversIn, viewOf } from '../../view/view.js';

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
export function construct(fn: AnyFunction, leastDegree: number): Constructed {
  const startedAt = performance.now();
  const pair = viewOf(fn).coverPair();
  const covers = coversIn(pair);
  const { cover, dualCover } = covers;
  const smallest = (maxDelay?: number): Lattice | null =>
    withinLimits(() => {
      const run = new SynthesisRun(fn, resolveParameters({ seconds: SECONDS, maxDelay }));
      offerConstructions(run, covers);
      return run.best;
    });
  const lattices: Constructed['lattices'] = [];
  const keep = (algorithm: string, lattice: Lattice | null): void => {
    const seconds = (performance.now() - startedAt) / 1000;
    if (lattice) lattices.push({ algorithm, seconds, verified: admitLattice({ fn }, lattice) });
  };
  const best = smallest();
  if (best && cover && dualCover && areaOf(best) === cover.length * dualCover.length)
    keep('dual-product', dualProductLattice({ cover, dualCover }));
  else keep('auto', best);
  if (leastDegree > 0 && (lattices[0]?.verified.criticalPath ?? Infinity) > leastDegree)
    keep('auto', smallest(leastDegree));
  const [own, dual] = pair.map((found) => summarizeCover(found, fn.inputs.length));
  return { cover: own, dualCover: dual, lattices };
}
