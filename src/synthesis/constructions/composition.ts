import { gateLattice } from '../../lattice/circuit-lattices.js';
import { sumOfProductsLattice } from '../../lattice/compose.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { formulaLattice } from '../../lattice/formula-lattice.js';
import type { Lattice } from '../../lattice/lattice.js';
import type { Formula } from '../../logic/formula.js';
import { isop } from '../../logic/isop.js';
import { leastDegreeCover } from '../../logic/least-degree.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { isWide, unpackCircuit } from '../../logic/wide-function.js';
import { coversOf, requireCover } from '../../wide/any-function.js';
import type { SynthesisAlgorithm } from '../algorithm.js';
import { checkGiven } from '../check-given.js';

export function givenFormulaLattice(formula: Formula, fn: AnyFunction): Lattice {
  return checkGiven(formulaLattice(formula), fn, 'formula');
}

export const composition: SynthesisAlgorithm = {
  name: 'composition',
  version: 1,
  description: 'Joins lattices by AND and OR, following the given formula or else a factored cover.',
  source: 'gange-2014',
  parameters: ['maxDelay'],
  run: (run): void => {
    const { fn, hooks } = run;
    if (hooks.formula) {
      run.offer(givenFormulaLattice(hooks.formula, fn));
      return;
    }
    if (isWide(fn)) {
      const { cover } = coversOf(fn);
      const lattice = cover
        ? factoredLattice(cover)
        : (gateLattice(unpackCircuit(fn)) ?? factoredLattice(requireCover(cover)));
      if (!run.offer(lattice) && cover) run.offer(sumOfProductsLattice(cover));
      return;
    }
    const cover = isop(fn);
    if (!run.offer(factoredLattice(cover))) run.offer(sumOfProductsLattice(leastDegreeCover(fn, cover)));
  },
};
