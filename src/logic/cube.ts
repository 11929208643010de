import type { Product } from './gate-graph.js';
import { emptyTable, inputWord, popCount, type TruthTable, wordMask } from './truth-table.js';

/** A product of literals: the inputs in `mask`, each positive where `bits` has a one. */
export interface Cube {
  readonly mask: number;
  readonly bits: number;
}

/** A sum of products. */
export type Cover = readonly Cube[];

/** A wide function's products are lists of literals. */
export type AnyCube = Cube | Product;
export type AnyCover = readonly AnyCube[];

export function literalCount(cube: AnyCube): number {
  return 'mask' in cube ? popCount(cube.mask) : cube.length;
}

/** The most literals in one product. */
export function degreeOf(cover: AnyCover): number {
  return cover.reduce<number>((degree, cube) => Math.max(degree, literalCount(cube)), 0);
}

const WORD_PATTERNS: Int32Array = new Int32Array(1024).map((_, key) => {
  let pattern = -1;
  for (let input = 0; input < 5; input++) {
    if ((key >>> (5 + input)) & 1)
      pattern &= (key >>> input) & 1 ? inputWord(input, 0) : ~inputWord(input, 0);
  }
  return pattern;
});

/** The bits that a cube covers in each word that it touches. */
export function wordPattern(mask: number, bits: number): number {
  return WORD_PATTERNS[((mask & 31) << 5) | (bits & 31)];
}

/** Does the table hold a minterm of the cube? */
export function meetsCube(table: TruthTable, mask: number, bits: number): boolean {
  const pattern = wordPattern(mask, bits);
  const free = ~(mask >>> 5) & (table.length - 1);
  let subset = 0;
  do {
    if (table[(bits >>> 5) | subset] & pattern) return true;
    subset = (subset - free) & free;
  } while (subset !== 0);
  return false;
}

/** The literals of an implicant, as a mask, that could each be dropped without meeting the off-set. */
export function droppableLiterals(off: TruthTable, { mask, bits }: Cube, among: number = mask): number {
  let droppable = 0;
  for (let rest = among; rest !== 0; rest &= rest - 1) {
    const literal = rest & -rest;
    if (!meetsCube(off, mask, bits ^ literal)) droppable |= literal;
  }
  return droppable;
}

/** Grows an implicant into a prime, trying the literals in `first` before the others. */
export function expandToPrime(off: TruthTable, { mask, bits }: Cube, first: number = 0): Cube {
  for (const group of [mask & first, mask & ~first]) {
    for (let rest = group; rest !== 0; rest &= rest - 1) {
      const literal = rest & -rest;
      if (meetsCube(off, mask, bits ^ literal)) continue;
      mask &= ~literal;
      bits &= ~literal;
    }
  }
  return { mask, bits };
}

/** Sets the cube's minterms in the table, visiting only the words that it touches. */
export function addCube(table: TruthTable, inputCount: number, cube: Cube): void {
  const pattern = wordMask(inputCount) & wordPattern(cube.mask, cube.bits);
  const free = ~(cube.mask >>> 5) & (table.length - 1);
  let subset = 0;
  do {
    table[(cube.bits >>> 5) | subset] |= pattern;
    subset = (subset - free) & free;
  } while (subset !== 0);
}

export function coverTable(cover: Cover, inputCount: number): TruthTable {
  const table = emptyTable(inputCount);
  for (const cube of cover) addCube(table, inputCount, cube);
  return table;
}
