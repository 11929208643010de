import { readFunction } from '../formats/function/read-functions.js';
import {
  type BooleanFunction,
  countingFunction,
  createFunction,
  defaultInputNames,
} from '../logic/boolean-function.js';
import { coverTable } from '../logic/cube.js';

export function parityFunction(n: number): BooleanFunction {
  return countingFunction(defaultInputNames(n), (ones) => ones % 2 === 1);
}

/** True when at least k of the n inputs are. */
export function kOutOfN(k: number, n: number): BooleanFunction {
  return countingFunction(defaultInputNames(n), (ones) => ones >= k);
}

/** Gange et al., Table III: a sum of `terms` products of `size` inputs, in which neighbours share `shared`. */
export function chainFunction(terms: number, size: number, shared: number): BooleanFunction {
  const n = terms * (size - shared) + shared;
  const masks = Array.from({ length: terms }, (_, term) => ((1 << size) - 1) << (term * (size - shared)));
  const cover = masks.map((mask) => ({ mask, bits: mask }));
  return createFunction(defaultInputNames(n), coverTable(cover, n));
}

/** The two outputs of the ISCAS-85 circuit c17. */
export function c17Functions(): BooleanFunction[] {
  return ['N1 N3 + N2 !(N3 N6)', '!(N3 N6) (N2 + N7)'].map((text) => readFunction(text));
}
