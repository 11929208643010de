// Every lattice that can be written down without searching. No one construction is best, and each takes
// a bounded effort, so all are built and the run is offered them from the smallest up.

import { boundFacts } from '../../lattice/bound-facts.js';
import { circuitDiagramLattice, gateLattice } from '../../lattice/circuit-lattices.js';
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { halvedLattice } from '../../lattice/halved-lattice.js';
import { areaOf, type Lattice, MAX_CELLS } from '../../lattice/lattice.js';
import { parityLattice } from '../../lattice/parity.js';
import { boundFrom } from '../../lattice/structural-bound.js';
import { trimLattice } from '../../lattice/trim.js';
import { verificationWork } from '../../lattice/verify.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import type { AnyCover, Cover } from '../../logic/cube.js';
import { degreeOf } from '../../logic/cube.js';
import { leastDegreeCover } from '../../logic/least-degree.js';
import type { AnyFunction, WideFunction } from '../../logic/wide-function.js';
import { isWide, unpackCircuit } from '../../logic/wide-function.js';
import { AtlasError, withinLimits } from '../../support/atlas-error.js';
import type { Deadline } from '../../support/deadline.js';
import type { Covers } from '../../wide/any-function.js';
import { coversOf } from '../../wide/any-function.js';
import { writtenProducts } from '../../wide/primes.js';
import { checkDelayLimit } from '../parameters.js';
import { latticeOfPiece } from '../structure/piece.js';
import { findStructure } from '../structure/structure.js';
import { QUICK_VERIFICATION_WORK, type SynthesisRun } from '../synthesis-run.js';
import { givenFormulaLattice } from './composition.js';

/** Below this area the covers do as well as halving. */
const MIN_HALVED_AREA: number = 64;
/** Every import pays for finding structure, and below this area the search soon does as well. */
const MIN_STRUCTURED_AREA: number = 400;

const MAX_QUICKLY_BOUNDED_INPUTS: number = 10;

type Construction = () => Lattice | null;

function structureLattice(fn: BooleanFunction): Lattice | null {
  const structure = findStructure(fn);
  return structure && latticeOfPiece(structure.compose());
}

function tableConstructions(
  fn: BooleanFunction,
  { cover, dualCover }: Covers,
  maxDelay?: number,
): Construction[] {
  const products = cover ?? [];
  const area = products.length * (dualCover ?? []).length;
  return [
    () => (products.length === 2 ** (degreeOf(products) - 1) ? parityLattice(fn) : null),
    () => (area >= MIN_HALVED_AREA ? halvedLattice(fn) : null),
    () => (area >= MIN_STRUCTURED_AREA && maxDelay === undefined ? structureLattice(fn) : null),
  ];
}

function circuitConstructions(fn: WideFunction, deadline: Deadline): Construction[] {
  const circuit = unpackCircuit(fn);
  return [() => gateLattice(circuit), () => circuitDiagramLattice(circuit, deadline)];
}

function constructions(
  { fn, parameters, deadline, hooks: { formula } }: SynthesisRun,
  covers: Covers,
): Construction[] {
  const { cover, dualCover } = covers;
  return [
    () => cover && dualCover && dualProductLattice({ cover, dualCover }),
    () => cover && factoredLattice(cover),
    () => dualCover && factoredLattice(dualCover, true),
    ...(isWide(fn)
      ? circuitConstructions(fn, deadline)
      : tableConstructions(fn, covers, parameters.maxDelay)),
    () => (formula ? givenFormulaLattice(formula, fn) : null),
  ];
}

/** A cover within the delay limit, if one is found. */
function shortCover(fn: AnyFunction, cover: AnyCover | null, maxDelay: number): AnyCover | null {
  if (cover && degreeOf(cover) <= maxDelay) return cover;
  if (isWide(fn)) return writtenProducts(unpackCircuit(fn));
  const short = leastDegreeCover(fn, cover as Cover);
  checkDelayLimit(maxDelay, degreeOf(short));
  return short;
}

/**
 * Leaves the run with a lattice, also under any delay limit that a table can meet. Throws LIMIT_EXCEEDED
 * when every construction is too large to hold or to verify quickly. Pass `covers` if they are at hand.
 */
export function offerConstructions(run: SynthesisRun, covers: Covers = coversOf(run.fn)): void {
  const { fn } = run;
  const { maxDelay } = run.parameters;
  const offer = (lattice: Lattice | null): void => {
    if (!lattice || !run.wants(lattice)) return;
    if (verificationWork(lattice, fn) > QUICK_VERIFICATION_WORK) return;
    const trimmed = isWide(fn) ? lattice : trimLattice(lattice, fn);
    // Deleting a line can join paths into longer ones.
    if (!run.offer(trimmed) && trimmed !== lattice) run.offer(lattice);
  };
  const lattices = constructions(run, covers).flatMap((build) => withinLimits(build) ?? []);
  for (const lattice of lattices.sort((a, b) => areaOf(a) - areaOf(b))) {
    if (!run.best || !run.over) offer(lattice);
  }
  const short = maxDelay !== undefined && shortCover(fn, covers.cover, maxDelay);
  if (short) offer(withinLimits(() => sumOfProductsLattice(short)));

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
  if (!parameters.shape && (isWide(fn) || fn.inputs.length <= MAX_QUICKLY_BOUNDED_INPUTS))
    run.raiseBound(boundFrom(boundFacts(fn), refuted, parameters.maxDelay));
}
