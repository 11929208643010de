// Aksoy et al. (2021), sections IV and V-A: each product needs a path of its own, at least as long as the
// product and within the delay limit. One path can serve several products' inputs in ways that this
// overlooks, so it steers the search and is never reported as a bound.
import type { Shape } from '../../lattice/lattice.js';
import { type Cover, literalCount } from '../../logic/cube.js';
import { latticeProducts } from './lattice-products.js';
import { TUNING } from './options.js';

/** A shape with too many paths to list passes. */
export function passesStructuralCheck(cover: Cover, shape: Shape, maxDelay: number = Infinity): boolean {
  if (shape.rows > maxDelay) return false;
  const paths = latticeProducts(shape);
  if (!paths) return true;
  const usable = paths.filter((path) => path.length <= maxDelay);
  if (usable.length < cover.length) return false;
  const needs = cover.map(literalCount).sort((a, b) => b - a);
  return needs.every((literals, at) => literals <= usable[at].length);
}

/** The least area of a shape that passes, or the largest area that is ever tried. */
export function structuralLowerBound(cover: Cover, maxDelay?: number): number {
  for (let area = 1; area < TUNING.maxArea; area++) {
    for (let rows = 1; rows <= area; rows++) {
      if (area % rows === 0 && passesStructuralCheck(cover, { rows, cols: area / rows }, maxDelay))
        return area;
    }
  }
  return TUNING.maxArea;
}
