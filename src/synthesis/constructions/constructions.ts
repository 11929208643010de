// Every lattice that can be written down without searching. No one construction is best, and each takes
// a bounded effort, so all are built and the run is offered them from the smallest up.
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { halvedLattice } from '../../lattice/halved-lattice.js';
import { areaOf, type Lattice, MAX_CELLS } from '../../lattice/lattice.js';
import { parityLattice } from '../../lattice/parity.js';
import { trimLattice } from '../../lattice/trim.js';
import { verificationWork } from '../../lattice/verify.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { degreeOf } from '../../logic/cube.js';
import { type IsopPair, isopPair } from '../../logic/isop.js';
import { leastDegreeCover } from '../../logic/least-degree.js';
import { AtlasError, withinLimits } from '../../support/atlas-error.js';
import { checkDelayLimit } from '../parameters.js';
import { latticeOfPiece } from '../structure/piece.js';
import { findStructure } from '../structure/structure.js';
import { QUICK_VERIFICATION_WORK, type SynthesisRun } from '../synthesis-run.js';
import { givenFormulaLattice } from './composition.js';

/** Below this area the covers do as well as halving. */
const MIN_HALVED_AREA: number = 64;
/** Every import pays for finding structure, and below this area the search soon does as well. */
const MIN_STRUCTURED_AREA: number = 400;

type Construction = () => Lattice | null;

function structureLattice(fn: BooleanFunction): Lattice | null {
  const structure = findStructure(fn);
  return structure && latticeOfPiece(structure.compose());
}

function constructions({ fn, parameters, hooks: { formula } }: SynthesisRun, pair: IsopPair): Construction[] {
  const { cover, dualCover } = pair;
  const area = cover.length * dualCover.length;
  return [
    () => dualProductLattice(pair),
    () => factoredLattice(cover),
    () => factoredLattice(dualCover, true),
    () => (cover.length === 2 ** (degreeOf(cover) - 1) ? parityLattice(fn) : null),
    () => (area >= MIN_HALVED_AREA ? halvedLattice(fn) : null),
    () => (area >= MIN_STRUCTURED_AREA && parameters.maxDelay === undefined ? structureLattice(fn) : null),
    () => (formula ? givenFormulaLattice(formula, fn) : null),
  ];
}

/**
 * Leaves the run with a lattice, also under any delay limit that can be met. Throws LIMIT_EXCEEDED
 * when every construction is too large to hold or to verify quickly. Pass `pair` if it is at hand.
 */
export function offerConstructions(run: SynthesisRun, pair: IsopPair = isopPair(run.fn)): void {
  const { fn, parameters } = run;
  const offer = (lattice: Lattice | null): void => {
    if (!lattice || !run.wants(lattice)) return;
    if (verificationWork(lattice, fn.inputs.length) > QUICK_VERIFICATION_WORK) return;
    const trimmed = trimLattice(lattice, fn);
    // Deleting a line can join paths into longer ones.
    if (!run.offer(trimmed) && trimmed !== lattice) run.offer(lattice);
  };
  const lattices = constructions(run, pair).flatMap((build) => withinLimits(build) ?? []);
  for (const lattice of lattices.sort((a, b) => areaOf(a) - areaOf(b))) {
    if (!run.best || !run.over) offer(lattice);
  }
  if (parameters.maxDelay !== undefined) {
    const { cover } = pair;
    const short = degreeOf(cover) <= parameters.maxDelay ? cover : leastDegreeCover(fn, cover);
    checkDelayLimit(parameters.maxDelay, degreeOf(short));
    offer(withinLimits(() => sumOfProductsLattice(short)));
  }
  if (run.best) return;
  throw new AtlasError(
    'LIMIT_EXCEEDED',
    `The function has ${pair.cover.length} products and its dual ${pair.dualCover.length}. No construction gives a lattice${parameters.maxDelay === undefined ? '' : ' within the delay limit'} that has at most ${MAX_CELLS} cells and can be verified quickly.`,
  );
}
