// Gange, Søndergaard and Stuckey (2014), sections 4.1 and 4.3: a dichotomic search over shapes, with a SAT
// problem for each that has a path for every minterm. The only published method here whose no is a proof.
import { fitsWithin } from '../../lattice/compose.js';
import type { SynthesisAlgorithm } from '../algorithm.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { candidateShapes } from './dichotomic-search.js';
import { startFromBounds } from './gange-bounds.js';
import type { Mapper } from './mapping.js';
import { completeMapper } from './path-encoding.js';
import { searchWhole } from './search-whole.js';

/** Raises the bound past every area whose shapes are all ruled out. */
function raiseBoundByRefutations(run: SynthesisRun, startingReason: string): void {
  let area = run.bound.area;
  while (candidateShapes(area).every((shape) => run.rulesOut(shape))) area++;
  const shapes = run.refuted
    .filter((shape) => !run.refuted.some((other) => other !== shape && fitsWithin(shape, other)))
    .map(({ rows, cols }) => `${rows}×${cols}`);
  run.raiseBound({ area, reason: `${startingReason} SAT then refuted ${shapes.join(', ')}.` });
}

function provingMapper(run: SynthesisRun): Mapper {
  const mapper = completeMapper(run.table);
  const startingReason = run.bound.reason;
  return (shape, deadline) => {
    const mapping = mapper(shape, deadline);
    if (mapping === 'impossible') {
      run.refute(shape);
      raiseBoundByRefutations(run, startingReason);
    }
    return mapping;
  };
}

export const exact: SynthesisAlgorithm = {
  name: 'exact',
  version: 1,
  description: 'A dichotomic search over shapes with a complete SAT model, which proves its result optimal.',
  source: 'gange-2014',
  parameters: ['seconds'],
  run: (run): void => {
    startFromBounds(run);
    searchWhole(run, provingMapper(run), run.bound.area);
  },
};
