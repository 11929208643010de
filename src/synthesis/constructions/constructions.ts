// Every lattice that can be written down without searching. No one construction is best, and each takes
// a bounded effort, so all are built and the run is offered them from the smallest up.

import { sumOfProductsLattice } from '../../lattice/compose.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { areaOf, type Lattice, MAX_CELLS } from '../../lattice/lattice.js';
import { boundFrom } from '../../lattice/structural-bound.js';
import { trimLattice } from '../../lattice/trim.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { degreeOf } from '../../logic/cube.js';
import { AtlasError, withinLimits } from '../../support/atlas-error.js';
import type { Construction } from '../../view/function-view.js';
import { type Covers, coversOf, viewOf } from '../../view/view.js';
import { checkDelayLimit } from '../parameters.js';
import { latticeOfPiece } from '../structure/piece.js';
import { findStructure } from '../structure/structure.js';
import { QUICK_VERIFICATION_WORK, type SynthesisRun } from '../synthesis-run.js';
import { givenFormulaLattice } from './composition.js';

/** Every import pays for finding structure, and below this area the search soon does as well. */
const MIN_STRUCTURED_AREA: number = 400;

const MAX_QUICKLY_BOUNDED_INPUTS: number = 10;

function structureLattice(fn: BooleanFunction): Lattice | null {
  const structure = findStructure(fn);
  return structure && latticeOfPiece(structure.compose());
}

function constructions(
  { fn, parameters, deadline, hooks: { formula } }: SynthesisRun,
  covers: Covers,
): Construction[] {
  const { cover, dualCover } = covers;
  const [view, pairArea] = [viewOf(fn), (cover?.length ?? 0) * (dualCover?.length ?? 0)];
  const seeksStructure = pairArea >= MIN_STRUCTURED_AREA && parameters.maxDelay === undefined;
  return [
    () => cover && dualCover && dualProductLattice({ cover, dualCover }),
    () => cover && factoredLattice(cover),
    () => dualCover && factoredLattice(dualCover, true),
    ...view.constructions(cover ?? [], pairArea, deadline),
    () => (view.table && seeksStructure ? structureLattice(view.table) : null),
    () => (formula ? givenFormulaLattice(formula, fn) : null),
  ];
}

/**
 * Leaves the run with a lattice, also under any delay limit that a table can meet. Throws LIMIT_EXCEEDED
 * when every construction is too large to hold or to verify quickly. Pass `covers` if they are at hand.
 */
export function offerConstructions(run: SynthesisRun, covers: Covers = coversOf(run.fn)): void {
  const view = viewOf(run.fn);
  const { maxDelay } = run.parameters;
  const offer = (lattice: Lattice | null): void => {
    if (!lattice || !run.wants(lattice)) return;
    if (view.verificationWork(lattice) > QUICK_VERIFICATION_WORK) return;
    const trimmed = view.table ? trimLattice(lattice, view.table) : lattice;
    // Deleting a line can join paths into longer ones.
    if (!run.offer(trimmed) && trimmed !== lattice) run.offer(lattice);
  };
  const lattices = constructions(run, covers).flatMap((build) => withinLimits(build) ?? []);
  for (const lattice of lattices.sort((a, b) => areaOf(a) - areaOf(b))) {
    if (!run.best || !run.over) offer(lattice);
  }
  if (maxDelay !== undefined) {
    const { cover } = covers;
    const short = cover && degreeOf(cover) <= maxDelay ? cover : view.shortCover(cover);
    if (short && view.table) checkDelayLimit(maxDelay, degreeOf(short));
    if (short) offer(withinLimits(() => sumOfProductsLattice(short)));
  }

  if (run.best) return;
  const [products, dualProducts] = [covers.cover, covers.dualCover].map(
    (cover) => cover?.length ?? 'too many',
  );
  throw new AtlasError(
    'LIMIT_EXCEEDED',
    `The function has ${products} products and its dual ${dualProducts}. No construction gives a lattice${maxDelay === undefined ? '' : ' within the delay limit'} that has at most ${MAX_CELLS} cells and can be verified quickly.`,
  );
}

/** As `offerConstructions`, with the structural bound where that is quick. It often settles a function before any thread starts. */
export function beginSearch(run: SynthesisRun): void {
  const { fn, refuted, parameters } = run;
  offerConstructions(run);
  if (!parameters.shape && (viewOf(fn).table?.inputs.length ?? 0) <= MAX_QUICKLY_BOUNDED_INPUTS)
    run.raiseBound(boundFrom(viewOf(fn).boundFacts(), refuted, parameters));
}
