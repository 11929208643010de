// Composition from a cover: take out the commonest literal, factor its products and the rest in turn,
// and keep a factored form only where its lattice is smaller than the products side by side.

import { type AnyCover, degreeOf, literalCount } from '../logic/cube.js';
import { type Cell, cellsOfCube } from './cell.js';
import { andLattices, orLattices } from './compose.js';
import { joinLattices } from './formula-lattice.js';
import { areaOf, checkCellLimit, type Lattice } from './lattice.js';

/** Larger covers are laid out flat, since factoring them takes long and gains little. */
const MAX_FACTORED_PRODUCTS: number = 256;

export type Cubes = readonly (readonly Cell[])[];

export function usesOfLiterals(cubes: Cubes): Map<Cell, number> {
  const uses = new Map<Cell, number>();
  for (const cube of cubes) for (const cell of cube) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  return uses;
}

function commonestLiteral(cubes: Cubes): Cell | null {
  const [cell, count] = [...usesOfLiterals(cubes)].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0]);
  return count < 2 ? null : cell;
}

/**
 * The lattice of a sum of products. With `asClauses` each cube is a clause instead and the cover their product,
 * which turns a cover of the dual into a lattice of the function.
 */
export function factoredLattice(cover: AnyCover, asClauses: boolean = false): Lattice {
  const product = asClauses ? orLattices : andLattices;
  const sum = (parts: readonly Lattice[]): Lattice => joinLattices(asClauses ? 'and' : 'or', parts);
  const term = (cube: readonly Cell[]): Lattice => product([], cube);
  const linesFor = (cubes: AnyCover): number => {
    const single = cubes.filter((cube) => literalCount(cube) <= 1).length;
    return Math.max(cubes.length, 2 * (cubes.length - single) - 1);
  };

  const factor = (cubes: Cubes): Lattice => {
    const parts: Lattice[] = [];
    let rest = cubes;
    for (let literal = commonestLiteral(rest); literal; literal = commonestLiteral(rest)) {
      const holds = (cube: readonly Cell[]): boolean => cube.includes(literal);
      const quotient = rest.filter(holds).map((cube) => cube.filter((cell) => cell !== literal));
      parts.push(product([factor(quotient)], [literal]));
      rest = rest.filter((cube) => !holds(cube));
    }
    const factored = sum([...parts, ...rest.map(term)]);
    return areaOf(factored) <= degreeOf(cubes) * linesFor(cubes) ? factored : sum(cubes.map(term));
  };

  if (cover.length <= MAX_FACTORED_PRODUCTS) return factor(cover.map(cellsOfCube));
  // Refused before the cubes are spelt out, which for the longest covers would take hundreds of megabytes.
  const [length, lines] = [degreeOf(cover), linesFor(cover)];
  checkCellLimit(asClauses ? { rows: lines, cols: length } : { rows: length, cols: lines }, 'composed');
  return sum(cover.map(cellsOfCube).map(term));
}
