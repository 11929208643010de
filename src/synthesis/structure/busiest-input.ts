import type { BooleanFunction } from '../../logic/boolean-function.js';
import { isop } from '../../logic/isop.js';

/** Up to here the search holds every minterm in one block, and gains nothing from a split. */
const MAX_UNSPLIT_INPUTS: number = 9;
/** More would make more parts than a run has time for. */
const MAX_SPLIT_PRODUCTS: number = 3000;

/**
 * The input whose cofactors share the function's products most evenly and with the least overlap. Null when there
 * are at most `mostProducts`. The search's time grows with about their cube, so the cofactors take far less.
 */
export function busiestInput(fn: BooleanFunction, mostProducts: number): number | null {
  const cover = fn.inputs.length > MAX_UNSPLIT_INPUTS ? isop(fn) : [];
  if (cover.length <= mostProducts || cover.length > MAX_SPLIT_PRODUCTS) return null;
  const leftBy = (input: number, value: number): number =>
    cover.filter(({ mask, bits }) => ((mask >>> input) & 1) === 0 || ((bits >>> input) & 1) === value).length;
  const costs = fn.inputs.map((_, input) => leftBy(input, 0) ** 1.5 + leftBy(input, 1) ** 1.5);
  return costs.indexOf(Math.min(...costs));
}
