// The products of a lattice function (Aksoy et al. 2021, section II-B) are its shape's irredundant paths.
import { LRUCache } from 'lru-cache';
import { inputOf, isConstant, isNegated, ZERO } from '../../lattice/cell.js';
import { irredundantPaths, type Path } from '../../lattice/irredundant-paths.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { TUNING } from './options.js';

const knownPaths = new LRUCache<string, { readonly paths: readonly Path[] | null }>({
  maxSize: 20 * TUNING.maxPaths,
  sizeCalculation: ({ paths }): number => paths?.length ?? 1,
});

/** Longest first. Null when they are too many to encode. */
export function latticeProducts(shape: Shape): readonly Path[] | null {
  if (areaOf(shape) > TUNING.maxArea) return null;
  const key = `${shape.rows}×${shape.cols}`;
  const known = knownPaths.get(key) ?? {
    paths:
      irredundantPaths(shape, 'conducting', TUNING.maxPaths)?.sort((a, b) => b.length - a.length) ?? null,
  };
  knownPaths.set(key, known);
  return known.paths;
}

/** A minterm that turns the whole path on, if there is one. */
export function mintermOpening(path: Path, { cells }: Lattice): number | null {
  let [high, low] = [0, 0];
  for (const site of path) {
    const cell = cells[site];
    if (cell === ZERO) return null;
    if (isConstant(cell)) continue;
    if (isNegated(cell)) low |= 1 << inputOf(cell);
    else high |= 1 << inputOf(cell);
  }
  return (high & low) === 0 ? high : null;
}
