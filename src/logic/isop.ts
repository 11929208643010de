import { type BooleanFunction, dual, isFullySpecified } from './boolean-function.js';
import { type Cover, coverTable } from './cube.js';
import { improveCover } from './improve-cover.js';
import { minatoMorreale } from './minato-morreale.js';
import { or } from './truth-table.js';

/** An irredundant sum of prime products that agrees with the function wherever it cares. Small, but not proved least. */
export function isop(fn: BooleanFunction): Cover {
  return improveCover(fn, minatoMorreale(fn)).toSorted((a, b) => a.mask - b.mask || a.bits - b.bits);
}

/** The covers of a function and of its dual. */
export interface IsopPair {
  readonly cover: Cover;
  readonly dualCover: Cover;
}

/** A cover of the dual that gives up the don't-cares which `cover` took. */
function opposite(fn: BooleanFunction, cover: Cover): Cover {
  const on = coverTable(cover, fn.inputs.length);
  return isop(dual({ inputs: fn.inputs, on, care: or(on, fn.care) }));
}

/**
 * ISOPs of a function and its dual in which every two products share a literal. A don't-care serves one side
 * at most, so with don't-cares the covers need not be each other's exact duals. Each side gets a turn at
 * choosing first, and the smaller dual-product wins.
 */
export function isopPair(fn: BooleanFunction): IsopPair {
  const dualFn = dual(fn);
  const [cover, dualCover] = [isop(fn), isop(dualFn)];
  if (isFullySpecified(fn)) return { cover, dualCover };
  const [afterCover, afterDual] = [opposite(fn, cover), opposite(dualFn, dualCover)];
  return cover.length * afterCover.length <= afterDual.length * dualCover.length
    ? { cover, dualCover: afterCover }
    : { cover: afterDual, dualCover };
}
