// TROADES (Aksoy et al. 2021, section V-B): halve the products until each part's bounds are close, find a
// lattice for each part, and put them side by side at the best common height.
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver, narrowed, secondsLeft } from '../../support/deadline.js';
import { DEFAULT_DULB } from '../parameters.js';
import { TUNING } from '../published/options.js';
import { ProductSeparation } from '../published/product-separation.js';
import { structuralLowerBound } from '../published/structural-check.js';
import { type Target, targetOfProducts } from '../published/target.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { halveCover } from './halve-cover.js';
import { mergeParts } from './merge.js';
import type { Part } from './part-search.js';
import { realiseParts } from './realise-parts.js';

/** Offers its lattices to the run, and says whether a limit cut it short. */
export async function divideAndConquer(
  run: SynthesisRun,
  whole: Target,
  deadline: Deadline,
): Promise<boolean> {
  const { maxDelay, dulb = DEFAULT_DULB } = run.parameters;
  const splitting = narrowed(deadline, secondsLeft(deadline) * TUNING.splittingShare);
  const separation = new ProductSeparation(splitting, maxDelay);
  let leftHard = false;

  const divide = async (target: Target, upperBound: Lattice, depth: number): Promise<Part[]> => {
    const { fn, cover } = target;
    const stopped = isOver(splitting) || depth === TUNING.maxHalvings;
    leftHard ||= stopped && cover.length > 1;
    if (stopped || cover.length < 2 || areaOf(upperBound) - structuralLowerBound(cover, maxDelay) <= dulb)
      return [{ ...target, guards: [], constructions: [sumOfProductsLattice(cover), upperBound] }];
    const parts: Part[] = [];
    for (const half of halveCover(cover, fn.inputs.length))
      parts.push(...(await divide(targetOfProducts(fn, half), await separation.latticeOf(half), depth + 1)));
    return parts;
  };

  const upperBound = await separation.latticeOf(whole.cover);
  run.offer(upperBound);
  const parts = await divide(whole, upperBound, 0);
  run.statistics.parts = parts.length;
  const { timedOut } = await realiseParts(parts, {
    deadline,
    maxDelay,
    onImproved: (arrangement): boolean => run.offer(mergeParts(arrangement)),
  });
  return timedOut || leftHard || separation.timedOut;
}
