import { type BooleanFunction, createFunction, isFullySpecified } from './boolean-function.js';
import { not, or, swapInputs, type TruthTable, tablesEqual, wordCount, wordMask } from './truth-table.js';

export interface Cofactors {
  /** The inputs that are not fixed, in the order that the tables have them. */
  readonly rest: readonly number[];
  readonly distinct: readonly TruthTable[];
  /** For each setting of the fixed inputs, which of `distinct` it leaves. */
  readonly left: readonly number[];
}

/** What is left of a table under each setting of some inputs. Null when there are more than `most` different ones. */
export function cofactorsOver(
  table: TruthTable,
  inputCount: number,
  fixed: readonly number[],
  most: number = Infinity,
): Cofactors | null {
  const low = inputCount - fixed.length;
  const order = [...Array(inputCount).keys()];
  let moved = table;
  for (const [at, input] of fixed.entries()) {
    const from = order.indexOf(input);
    moved = swapInputs(moved, from, low + at);
    [order[from], order[low + at]] = [order[low + at], input];
  }
  const distinct: TruthTable[] = [];
  const left: number[] = [];
  for (let setting = 0; setting < 1 << fixed.length; setting++) {
    const first = setting << low;
    const cofactor =
      low >= 5
        ? moved.subarray(first >>> 5, (first >>> 5) + wordCount(low))
        : Uint32Array.of((moved[first >>> 5] >>> (first & 31)) & wordMask(low));
    const known = distinct.findIndex((other) => tablesEqual(other, cofactor));
    left.push(known >= 0 ? known : distinct.push(cofactor) - 1);
    if (distinct.length > most) return null;
  }
  return { rest: order.slice(0, low), distinct, left };
}

/** Structure is sought in whole tables, so don't-cares are tried as all 0 and as all 1. */
export function completions(fn: BooleanFunction): BooleanFunction[] {
  if (isFullySpecified(fn)) return [fn];
  return [fn.on, or(fn.on, not(fn.care, fn.inputs.length))].map((on) => createFunction(fn.inputs, on));
}
