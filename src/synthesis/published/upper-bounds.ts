// The constructions that give SISYPHUS its upper bounds. Improved product separation (IPS) is a column per
// product with columns of 0 between, where two products whose own lattice is low enough need no such column.
import { andLattices, orLattices, sumOfProductsLattice } from '../../lattice/compose.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { areaOf, type Lattice, type Shape, transpose } from '../../lattice/lattice.js';
import { createFunction, dual } from '../../logic/boolean-function.js';
import { type Cover, coverTable, degreeOf } from '../../logic/cube.js';
import { isop } from '../../logic/isop.js';
import { TUNING } from './options.js';
import { pairHeight, pairLattice } from './product-pair.js';
import type { Target } from './target.js';

/** Groups of one or two products. */
function pairUp(cover: Cover): Cover[] {
  const degree = degreeOf(cover);
  const waiting = cover.toReversed();
  const groups: Cover[] = [];
  for (let product = waiting.pop(); product; product = waiting.pop()) {
    const last = Math.max(0, waiting.length - TUNING.partnersTried);
    let at = waiting.length - 1;
    while (at >= last && pairHeight(product, waiting[at]) > degree) at--;
    groups.push(at >= last ? [product, ...waiting.splice(at, 1)] : [product]);
  }
  return groups;
}

function blocksOf(cover: Cover): Lattice[] {
  return pairUp(cover).map((group) =>
    group.length === 2 ? pairLattice(group[0], group[1]) : sumOfProductsLattice(group),
  );
}

export function ipsShape(cover: Cover): Shape {
  return { rows: Math.max(1, degreeOf(cover)), cols: Math.max(1, cover.length + pairUp(cover).length - 1) };
}

export function ipsLattice(cover: Cover): Lattice {
  return orLattices(blocksOf(cover));
}

/** The smallest of the dual product, IPS, and IPS on the dual. */
export function smallestConstruction({ fn, cover }: Target): Lattice {
  const dualCover = isop(dual(createFunction(fn.inputs, coverTable(cover, fn.inputs.length))));
  const [primalArea, dualArea] = [areaOf(ipsShape(cover)), areaOf(ipsShape(dualCover))];
  if (cover.length * dualCover.length <= Math.min(primalArea, dualArea))
    return dualProductLattice({ cover, dualCover });
  return primalArea <= dualArea ? ipsLattice(cover) : andLattices(blocksOf(dualCover).map(transpose));
}
