// Problem 2 of Bernasconi et al. (2019), section 2.3: one literal for each cell, in few mc-areas.
import type { Cell } from '../../lattice/cell.js';
import { filledLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import { type Random, randomBelow } from '../../support/random.js';
import { neighboursOf } from '../mc-areas.js';

type Choices = readonly (readonly Cell[])[];

function reduceChoice(own: readonly Cell[], around: Choices): readonly Cell[] {
  const holders = (literal: Cell): number => around.filter((choice) => choice.includes(literal)).length;
  const shared = own.filter((literal) => holders(literal) > 0);
  if (shared.length === 0) return own.slice(0, 1);
  const subset = around.find(
    (choice) => choice.length < shared.length && choice.every((literal) => shared.includes(literal)),
  );
  return subset ? shared.filter((literal) => subset.includes(literal) || holders(literal) > 1) : shared;
}

/** Rule 1, until a whole scan cancels nothing. */
export function applyRule1(shape: Shape, choices: Choices): Choices {
  const reduced = [...choices];
  for (let changed = true; changed; ) {
    changed = false;
    for (const [at, own] of reduced.entries()) {
      if (own.length === 1) continue;
      const around = neighboursOf(shape, at).map((next) => reduced[next]);
      reduced[at] = reduceChoice(own, around);
      changed ||= reduced[at].length < own.length;
    }
  }
  return reduced;
}

/** MC-AREAS: grows each area breadth first from a cell that draws its literal at random. */
export function growMcAreas(shape: Shape, choices: Choices, random: Random): Lattice {
  const lattice = filledLattice(shape.rows, shape.cols);
  const assigned = new Uint8Array(choices.length);
  const roots = [0];
  for (const root of roots) {
    if (assigned[root]) continue;
    const literal = choices[root][randomBelow(random, choices[root].length)];
    const tree = [root];
    assigned[root] = 1;
    for (const at of tree) {
      lattice.cells[at] = literal;
      for (const next of neighboursOf(shape, at)) {
        if (assigned[next]) continue;
        const joins = choices[next].includes(literal);
        assigned[next] = Number(joins);
        (joins ? tree : roots).push(next);
      }
    }
  }
  return lattice;
}
