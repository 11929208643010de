import { emptyTable, inputWord, popCount, type TruthTable, wordMask } from './truth-table.js';

/** A product of literals: the inputs in `mask`, each positive where `bits` has a one. */
export interface Cube {
  readonly mask: number;
  readonly bits: number;
}

/** A sum of products. */
export type Cover = readonly Cube[];

export function literalCount(cube: Cube): number {
  return popCount(cube.mask);
}

/** The most literals in one product. */
export function degreeOf(cover: Cover): number {
  return cover.reduce((degree, cube) => Math.max(degree, literalCount(cube)), 0);
}

export function cubeHolds(cube: Cube, minterm: number): boolean {
  return (minterm & cube.mask) === cube.bits;
}

/** Sets the cube's minterms in the table, visiting only the words that it touches. */
export function addCube(table: TruthTable, inputCount: number, cube: Cube): void {
  let pattern = wordMask(inputCount);
  for (let input = 0; input < 5; input++) {
    if ((cube.mask >>> input) & 1)
      pattern &= (cube.bits >>> input) & 1 ? inputWord(input, 0) : ~inputWord(input, 0);
  }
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
