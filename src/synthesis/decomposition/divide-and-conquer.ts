// TROADES (Aksoy et al. 2021, section V-B): halve the products until each part's bounds are close, find a
// lattice for each part, and put them side by side at the best common height.
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { Cover } from '../../logic/cube.js';
import { type Deadline, isOver, narrowed, secondsLeft } from '../../support/deadline.js';
import { DEFAULT_DULB } from '../parameters.js';
import { TUNING } from '../published/options.js';
import { ProductSeparation } from '../published/product-separation.js';
import { structuralLowerBound } from '../published/structural-check.js';
import { type Target, targetOfProducts } from '../published/target.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { type Halves, halvings } from './halve-cover.js';
import { mergeParts } from './merge.js';
import type { GuardedPart } from './part-search.js';
import { realiseParts } from './realise-parts.js';

interface Piece {
  readonly cover: Cover;
  readonly upperBound: Lattice;
  /** Its bounds are still further apart than `dulb`. */
  readonly hard: boolean;
}

/** Offers its lattices to the run, and says whether a limit cut it short. */
export function divideAndConquer(run: SynthesisRun, whole: Target, deadline: Deadline): boolean {
  const { maxDelay, dulb = DEFAULT_DULB } = run.parameters;
  const splitting = narrowed(deadline, secondsLeft(deadline) * TUNING.splittingShare);
  const comparing = narrowed(splitting, secondsLeft(splitting) * TUNING.comparingShare);
  const separation = new ProductSeparation(splitting, maxDelay);

  /** With `compare`, each halving is judged by the parts that first choices below it would give. */
  const divide = (cover: Cover, depth: number, compare: boolean): Piece[] => {
    const upperBound = separation.latticeOf(cover);
    if (depth === 0) run.offer(upperBound);
    const hard = cover.length > 1 && areaOf(upperBound) - structuralLowerBound(cover, maxDelay) > dulb;
    if (!hard || isOver(splitting) || depth === TUNING.maxHalvings) return [{ cover, upperBound, hard }];
    const piecesOf = ([left, right]: Halves, deeply: boolean): Piece[] => [
      ...divide(left, depth + 1, deeply),
      ...divide(right, depth + 1, deeply),
    ];
    const choices = halvings(cover, whole.fn.inputs.length);
    let [best, fewest] = [choices[0], Infinity];
    if (compare && cover.length <= TUNING.maxProductsCompared) {
      for (const halves of choices) {
        if (isOver(comparing)) break;
        const { length } = piecesOf(halves, false);
        if (length < fewest) [best, fewest] = [halves, length];
      }
    }
    return piecesOf(best, compare);
  };

  const pieces = divide(whole.cover, 0, true);
  const parts = pieces.map(
    ({ cover, upperBound }): GuardedPart => ({
      ...(pieces.length === 1 ? whole : targetOfProducts(whole.fn, cover)),
      guards: [],
      constructions: [sumOfProductsLattice(cover), upperBound],
    }),
  );
  run.statistics.parts = parts.length;
  const { timedOut } = realiseParts(parts, {
    deadline,
    maxDelay,
    onImproved: (arrangement): boolean => run.offer(mergeParts(arrangement)),
  });
  return timedOut || pieces.some(({ hard }) => hard) || separation.timedOut;
}
