// Gange et al. (2014), Figure 8, which PHAEDRA also follows: halve the range of areas, and at each middle try
// every largest shape that fits in it.
import { areaOf, type Shape } from '../../lattice/lattice.js';
import { isOver } from '../../support/deadline.js';
import { TUNING } from './options.js';
import type { Realisations } from './realisations.js';
import type { Round } from './rounds.js';

/** Largest area first. Under a delay limit a taller shape does not stand in for a lower one. */
export function candidateShapes(area: number, maxDelay?: number): Shape[] {
  return Array.from({ length: Math.min(area, maxDelay ?? area) }, (_, at) => ({
    rows: at + 1,
    cols: Math.floor(area / (at + 1)),
  }))
    .filter(({ rows, cols }) => maxDelay !== undefined || (rows + 1) * cols > area)
    .sort((a, b) => areaOf(b) - areaOf(a));
}

export function dichotomicSearch(known: Realisations, lowerBound: number, round: Round): void {
  let low = lowerBound;
  let high = Math.min(areaOf(known.smallest) - 1, TUNING.maxArea);
  while (low <= high && !isOver(round.deadline)) {
    const middle = Math.floor((low + high) / 2);
    for (const shape of candidateShapes(middle, known.maxDelay)) {
      if (areaOf(shape) >= low && typeof known.attempt(shape, round) !== 'string') break;
    }
    if (areaOf(known.smallest) <= middle) high = areaOf(known.smallest) - 1;
    else low = middle + 1;
  }
  round.skipped ||= areaOf(known.smallest) - 1 > TUNING.maxArea;
}
