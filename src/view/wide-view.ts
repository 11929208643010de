import { sampledFacts } from '../lattice/bound-facts.js';
import { literalCell, negateCell } from '../lattice/cell.js';
import { coneDiagramLattice, gateLattice } from '../lattice/cone-lattices.js';
import { areaOf } from '../lattice/lattice.js';
import { cellLiteral } from '../lattice/lattice-sets.js';
import { verifyBySat } from '../lattice/verify.js';
import { defaultInputNames } from '../logic/boolean-function.js';
import { inverted } from '../logic/gate-graph.js';
import { hasDontCares, unpackCone, type WideFunction } from '../logic/wide-function.js';
import { deadlineIn } from '../support/deadline.js';
import { sha256 } from '../support/sha256.js';
import { type InputSet, whereIs, within } from '../wide/input-solver.js';
import { primesOf, writtenProducts } from '../wide/primes.js';
import { signature } from '../wide/signature.js';
import type { FunctionView } from './function-view.js';
import { wideProofTarget } from './proof-target.js';
import { WideSpecification } from './wide-specification.js';

/** About what a check by SAT costs for each switch, in the steps of a check by table. */
const SAT_WORK: number = 300;

export function wideView(fn: WideFunction): FunctionView {
  const { length } = fn.inputs;
  const isEmpty = (...sets: InputSet[]): boolean => !within(length, sets, (solver) => solver.allows());
  return {
    table: null,
    cone: () => unpackCone(fn),
    words: () => [fn.circuit, new Uint32Array()],
    overSupport: () => fn,
    prepared: (seconds) => ({ ...fn, primes: primesOf(fn, seconds) }),
    fingerprint: () => signature(fn),
    contentHash: () => sha256('circuit', `${length}:${fn.circuit.join()}`),
    // Its class holds no renamings of it.
    canonicalForm: () => {
      const same = fn.inputs.map((_, input) => literalCell(input));
      const representative = { inputs: defaultInputNames(length), circuit: fn.circuit };
      return { fn: representative, toCanonical: same, fromCanonical: same };
    },
    hasDontCares: () => hasDontCares(fn),
    constant: () =>
      hasDontCares(fn) ? ([false, true].find((value) => isEmpty(whereIs(fn, !value))) ?? null) : null,
    cover: () => (primesOf(fn).on.complete ? primesOf(fn).on.products : null),
    coverPair: () => {
      const { on, off } = primesOf(fn);
      const dual = off.products.map((product) => product.map(inverted));
      return [
        { cubes: on.products, complete: on.complete },
        { cubes: dual, complete: off.complete },
      ];
    },
    shortCover: () => writtenProducts(unpackCone(fn)),
    isCoveredBy: (lines, value) =>
      isEmpty(whereIs(fn, value), (solver) => {
        for (const line of lines)
          solver.sat.addClause(line.map((cell) => cellLiteral(solver, value ? negateCell(cell) : cell)));
      }),
    leastDegree: () => sampledFacts(fn).conducting.degree,
    boundFacts: () => sampledFacts(fn),
    constructions: (_, __, deadline) => [
      () => gateLattice(unpackCone(fn)),
      () => coneDiagramLattice(unpackCone(fn), deadline),
    ],
    verify: (lattice, seconds) => verifyBySat(lattice, fn, deadlineIn(seconds)),
    verificationWork: (lattice) => SAT_WORK * areaOf(lattice),
    specification: (deadline = deadlineIn(Infinity)) => new WideSpecification(fn, deadline),
    proofTarget: (limits) => wideProofTarget(fn, limits?.maxDelay),
  };
}
