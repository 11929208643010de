// Minato and Morreale's recursion on truth tables: cover what needs ¬x, then what needs x, then the rest
// without x. The cover is prime and irredundant, though not the smallest, and takes time near its size.
import { type BooleanFunction, offSet } from './boolean-function.js';
import type { Cube } from './cube.js';
import { inputWord, wordCount } from './truth-table.js';

const WORD_INPUTS: number = 5;

export function minatoMorreale(fn: BooleanFunction): Cube[] {
  const cover: Cube[] = [];
  const words = fn.on.length;
  // Tables are offsets into one space: three of full size, then three of half the size for each level.
  const space = new Int32Array(6 * words);

  /** Covers `lower` within `upper`, which ignore the inputs from `count` up. Returns what it covered. */
  const coverWord = (lower: number, upper: number, count: number, mask: number, bits: number): number => {
    if (lower === 0) return 0;
    if (upper === -1) {
      cover.push({ mask, bits });
      return -1;
    }
    const top = count - 1;
    const ones = inputWord(top, 0) | 0;
    const bit = 1 << top;
    const lower0 = (lower & ~ones) | ((lower & ~ones) << bit);
    const lower1 = (lower & ones) | ((lower & ones) >>> bit);
    const upper0 = (upper & ~ones) | ((upper & ~ones) << bit);
    const upper1 = (upper & ones) | ((upper & ones) >>> bit);
    const low = coverWord(lower0 & ~upper1, upper0, top, mask | bit, bits);
    const high = coverWord(lower1 & ~upper0, upper1, top, mask | bit, bits | bit);
    const both = coverWord((lower0 & ~low) | (lower1 & ~high), upper0 & upper1, top, mask, bits);
    return (low & ~ones) | (high & ones) | both;
  };

  const coverTable = (
    lower: number,
    upper: number,
    out: number,
    count: number,
    mask: number,
    bits: number,
  ): void => {
    if (count <= WORD_INPUTS) {
      space[out] = coverWord(space[lower], space[upper], count, mask, bits);
      return;
    }
    const size = wordCount(count);
    let needed = 0;
    let allowed = -1;
    for (let at = 0; at < size; at++) {
      needed |= space[lower + at];
      allowed &= space[upper + at];
    }
    if (needed === 0 || allowed === -1) {
      if (needed !== 0) cover.push({ mask, bits });
      space.fill(needed === 0 ? 0 : -1, out, out + size);
      return;
    }
    const half = size >> 1;
    const bit = 1 << (count - 1);
    const part = 6 * words - 3 * size;
    const shared = part + half;
    const both = shared + half;
    for (let at = 0; at < half; at++) space[part + at] = space[lower + at] & ~space[upper + half + at];
    coverTable(part, upper, out, count - 1, mask | bit, bits);
    for (let at = 0; at < half; at++) space[part + at] = space[lower + half + at] & ~space[upper + at];
    coverTable(part, upper + half, out + half, count - 1, mask | bit, bits | bit);
    for (let at = 0; at < half; at++) {
      space[part + at] =
        (space[lower + at] & ~space[out + at]) | (space[lower + half + at] & ~space[out + half + at]);
      space[shared + at] = space[upper + at] & space[upper + half + at];
    }
    coverTable(part, shared, both, count - 1, mask, bits);
    for (let at = 0; at < size; at++) space[out + at] |= space[both + (at & (half - 1))];
  };

  space.set(fn.on);
  space.set(offSet(fn), words);
  for (let input = fn.inputs.length; input < WORD_INPUTS; input++) {
    for (const at of [0, 1]) space[at] |= space[at] << (1 << input);
  }
  for (let at = words; at < 2 * words; at++) space[at] = ~space[at];
  coverTable(0, words, 2 * words, fn.inputs.length, 0, 0);
  return cover;
}
