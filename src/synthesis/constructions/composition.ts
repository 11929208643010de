import { sumOfProductsLattice } from '../../lattice/compose.js';
import { gateLattice } from '../../lattice/cone-lattices.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { formulaLattice } from '../../lattice/formula-lattice.js';
import type { Lattice } from '../../lattice/lattice.js';
import { degreeOf } from '../../logic/cube.js';
import type { Formula } from '../../logic/formula.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { requireCover, viewOf } from '../../view/view.js';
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
    const view = viewOf(fn);
    const cover = view.cover();
    const lattice = (cover ? null : gateLattice(view.cone())) ?? factoredLattice(requireCover(cover));
    if (run.offer(lattice) || !cover) return;
    const [shortest] = [view.shortCover(cover) ?? cover, cover].sort((a, b) => degreeOf(a) - degreeOf(b));
    run.offer(sumOfProductsLattice(shortest));
  },
};
