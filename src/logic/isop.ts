import { type BooleanFunction, createFunction, dual, offSet } from './boolean-function.js';
import { type Cover, type Cube, coverTable } from './cube.js';
import { andNot, emptyTable, not, type TruthTable, wordMask } from './truth-table.js';

function covered(
  lower: TruthTable,
  upper: TruthTable,
  inputCount: number,
  prefix: Cube,
  cover: Cube[],
): TruthTable {
  if (lower.every((word) => word === 0)) return emptyTable(inputCount);
  if (upper.every((word) => word === wordMask(inputCount))) {
    cover.push(prefix);
    return upper;
  }
  const top = inputCount - 1;
  const half = (table: TruthTable, side: number): TruthTable =>
    top >= 5
      ? table.subarray((side * table.length) / 2, ((side + 1) * table.length) / 2)
      : Uint32Array.of((table[0] >>> (side << top)) & wordMask(top));
  const [l0, l1, u0, u1] = [half(lower, 0), half(lower, 1), half(upper, 0), half(upper, 1)];
  const mask = prefix.mask | (1 << top);
  const c0 = covered(andNot(l0, u1), u0, top, { mask, bits: prefix.bits }, cover);
  const c1 = covered(andNot(l1, u0), u1, top, { mask, bits: prefix.bits | (1 << top) }, cover);
  const rest = l0.map((word, at) => (word & ~c0[at]) | (l1[at] & ~c1[at]));
  const both = covered(
    rest,
    u0.map((word, at) => word & u1[at]),
    top,
    prefix,
    cover,
  );
  if (top < 5) return Uint32Array.of(c0[0] | both[0] | ((c1[0] | both[0]) << (1 << top)));
  return emptyTable(inputCount).map((_, at) =>
    at < c0.length ? c0[at] | both[at] : c1[at - c0.length] | both[at - c0.length],
  );
}

/** An irredundant sum of prime products that agrees with the function wherever it cares. */
export function isop(fn: BooleanFunction): Cover {
  const cover: Cube[] = [];
  covered(fn.on, not(offSet(fn), fn.inputs.length), fn.inputs.length, { mask: 0, bits: 0 }, cover);
  return cover;
}

export interface IsopPair {
  readonly cover: Cover;
  readonly dualCover: Cover;
}

/** ISOPs of a function and its dual, with don't-cares settled so that every two products share a literal. */
export function isopPair(fn: BooleanFunction): IsopPair {
  const cover = isop(fn);
  return { cover, dualCover: isop(dual(createFunction(fn.inputs, coverTable(cover, fn.inputs.length)))) };
}
