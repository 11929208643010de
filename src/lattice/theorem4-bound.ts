// Altun and Riedel (2012), Theorem 4: the least degrees of a function and its dual must fit on a
// conducting and on a blocking path, whose lengths are bounded by counting 2×2 blocks.
import { type BooleanFunction, complement } from '../logic/boolean-function.js';
import { leastDegree } from '../logic/least-degree.js';
import type { PathKind } from './irredundant-paths.js';
import type { Shape } from './lattice.js';
import type { LowerBound } from './lower-bound.js';

/** No irredundant path of the shape is longer. */
export function theorem4PathLimit({ rows, cols }: Shape, kind: PathKind): number {
  const ends = 2 - (rows % 2) - (cols % 2);
  if (kind === 'conducting')
    return rows <= 2 || cols <= 1 ? rows : 3 * Math.ceil((rows - 2) / 2) * Math.ceil(cols / 2) + ends;
  return rows <= 3 || cols <= 2 ? cols : 2 * Math.ceil(rows / 2) * Math.ceil((cols - 2) / 2) + ends;
}

export function theorem4Allows(shape: Shape, degree: number, dualDegree: number): boolean {
  return (
    degree <= theorem4PathLimit(shape, 'conducting') && dualDegree <= theorem4PathLimit(shape, 'blocking')
  );
}

export function theorem4Area(degree: number, dualDegree: number): number {
  for (let area = 1; ; area++) {
    for (let rows = 1; rows <= area; rows++) {
      if (area % rows === 0 && theorem4Allows({ rows, cols: area / rows }, degree, dualDegree)) return area;
    }
  }
}

export function theorem4Bound(fn: BooleanFunction): LowerBound {
  // The dual is the complement with every input negated, so the two have the same least degree.
  const [degree, dualDegree] = [leastDegree(fn), leastDegree(complement(fn))];
  return {
    area: theorem4Area(degree, dualDegree),
    reason: `Altun and Riedel's Theorem 4, with degree ${degree} and dual degree ${dualDegree}.`,
  };
}
