import { type Cell, cellsOfCube, ONE, ZERO } from '../../lattice/cell.js';
import { type BooleanFunction, createFunction } from '../../logic/boolean-function.js';
import { type Cover, coverTable } from '../../logic/cube.js';

/** A function with the sum of products that the algorithms work from. */
export interface Target {
  readonly fn: BooleanFunction;
  readonly cover: Cover;
}

/** Some of a function's products as a function of their own, with the same don't-cares. */
export function targetOfProducts({ inputs, care }: BooleanFunction, cover: Cover): Target {
  return { fn: createFunction(inputs, coverTable(cover, inputs.length), care), cover };
}

/** The constants and the cover's literals: the set TL of Aksoy et al. (2021). */
export function alphabetOf(cover: Cover): Cell[] {
  return [ZERO, ONE, ...new Set(cover.flatMap(cellsOfCube))];
}
