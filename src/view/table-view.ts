import { tableFacts } from '../lattice/bound-facts.js';
import { type Cell, cellsOfCube, inputOf, isNegated } from '../lattice/cell.js';
import { halvedLattice } from '../lattice/halved-lattice.js';
import { LatticeEvaluator } from '../lattice/lattice-evaluator.js';
import { parityLattice } from '../lattice/parity.js';
import { verifyByTable } from '../lattice/verify.js';
import {
  type BooleanFunction,
  constantValue,
  createFunction,
  isFullySpecified,
  offSet,
  shrinkToSupport,
} from '../logic/boolean-function.js';
import { canonicalForm } from '../logic/canonical-form.js';
import { type Cover, degreeOf } from '../logic/cube.js';
import { fingerprint } from '../logic/fingerprint.js';
import type { Cone } from '../logic/gate-graph.js';
import { isop, isopPair } from '../logic/isop.js';
import { leastDegree, leastDegreeCover } from '../logic/least-degree.js';
import { minatoMorreale } from '../logic/minato-morreale.js';
import { inputWord, type TruthTable } from '../logic/truth-table.js';
import type { FunctionView } from './function-view.js';
import { tableProofTarget } from './proof-target.js';
import { tableSpecification } from './table-specification.js';

/** Below this area the covers do as well as halving. */
const MIN_HALVED_AREA: number = 64;

/** Is there, at each minterm of the table, a line whose literals all have that value? */
function covers(lines: readonly Cell[][], value: boolean, table: TruthTable): boolean {
  return table.every((minterms, word) => {
    let uncovered = minterms;
    for (let line = 0; line < lines.length && uncovered !== 0; line++) {
      let covered = uncovered;
      for (const literal of lines[line]) {
        const bits = inputWord(inputOf(literal), word);
        covered &= isNegated(literal) === value ? ~bits : bits;
        if (covered === 0) break;
      }
      uncovered &= ~covered;
    }
    return uncovered === 0;
  });
}

function coneOfTable(fn: BooleanFunction): Cone {
  const inputCount = fn.inputs.length;
  const gates = [fn.on, fn.care].map((table) => ({
    kind: 'or' as const,
    products: minatoMorreale(createFunction(fn.inputs, table)).map((cube) =>
      cellsOfCube(cube).map((cell) => cell - 2),
    ),
  }));
  return { inputCount, gates, on: 2 * inputCount, care: 2 * inputCount + 2 };
}

export function tableView(fn: BooleanFunction): FunctionView {
  return {
    table: fn,
    cone: () => coneOfTable(fn),
    words: () => [fn.on, fn.care],
    overSupport: () => shrinkToSupport(fn),
    prepared: () => fn,
    fingerprint: () => fingerprint(fn),
    contentHash: () => fingerprint(fn),
    canonicalForm: () => canonicalForm(fn),
    hasDontCares: () => !isFullySpecified(fn),
    constant: () => constantValue(fn),
    cover: () => isop(fn),
    coverPair: () => {
      const { cover, dualCover } = isopPair(fn);
      return [
        { cubes: cover, complete: true },
        { cubes: dualCover, complete: true },
      ];
    },
    shortCover: (cover) => leastDegreeCover(fn, cover as Cover),
    isCoveredBy: (lines, value) => covers(lines, value, value ? fn.on : offSet(fn)),
    leastDegree: () => leastDegree(fn),
    boundFacts: () => tableFacts(fn),
    constructions: (cover, pairArea) => [
      () => (cover.length === 2 ** (degreeOf(cover) - 1) ? parityLattice(fn) : null),
      () => (pairArea >= MIN_HALVED_AREA ? halvedLattice(fn) : null),
    ],
    verify: (lattice) => verifyByTable(lattice, fn),
    verificationWork: (lattice) => new LatticeEvaluator(lattice, fn.inputs.length).work,
    specification: () => tableSpecification(fn),
    proofTarget: (limits) => tableProofTarget(fn, limits?.maxDelay),
  };
}
