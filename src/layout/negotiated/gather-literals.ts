// The first, cheap stage of arranging: anneal for equal neighbours alone. With the literals held, the
// order of the lines is a shortest-path problem; with the order held, each cell looks at four others.
import { inputOf } from '../../lattice/cell.js';
import { type Random, randomBelow } from '../../support/random.js';
import { shuffle } from '../../support/shuffle.js';
import type { Arrangement, Freedom } from '../freedom.js';
import { literalsAmong } from '../layout.js';

const ROUNDS: number = 5;
const REVERSALS_PER_PAIR: number = 40;
const MAX_REVERSALS: number = 1e6;
const SWEEPS: number = 20;

/** Anneals by reversing stretches. `distances` is a square table with a last line of zeros for the ends. */
function orderLines(order: Int32Array, distances: Float32Array, heat: number, random: Random): void {
  const count = order.length;
  const moves = Math.min(MAX_REVERSALS, REVERSALS_PER_PAIR * count * count);
  for (let move = 0; move < moves; move++) {
    const [a, b] = [randomBelow(random, count), randomBelow(random, count)];
    const [first, last] = [Math.min(a, b), Math.max(a, b)];
    const before = (first > 0 ? order[first - 1] : count) * (count + 1);
    const after = (last < count - 1 ? order[last + 1] : count) * (count + 1);
    const added = distances[before + order[last]] + distances[after + order[first]];
    const removed = distances[before + order[first]] + distances[after + order[last]];
    if (added - removed > -heat * (1 - move / moves) * Math.log(random())) continue;
    order.subarray(first, last + 1).reverse();
  }
}

function chooseLiterals(
  { choices }: Freedom,
  { rowOrder, colOrder, cells }: Arrangement,
  temperature: number,
  random: Random,
): void {
  const [rows, cols] = [rowOrder.length, colOrder.length];
  const holds = (row: number, col: number, literal: number): number =>
    Number(
      row >= 0 &&
        col >= 0 &&
        row < rows &&
        col < cols &&
        cells[rowOrder[row] * cols + colOrder[col]] === literal,
    );
  const matches = (row: number, col: number, literal: number): number =>
    holds(row - 1, col, literal) +
    holds(row + 1, col, literal) +
    holds(row, col - 1, literal) +
    holds(row, col + 1, literal);
  for (let row = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++) {
      const at = rowOrder[row] * cols + colOrder[col];
      if (choices[at].length === 1) continue;
      const literal = choices[at][randomBelow(random, choices[at].length)];
      const loss = matches(row, col, cells[at]) - matches(row, col, literal);
      if (loss <= -temperature * Math.log(random())) cells[at] = literal;
    }
  }
}

export function gatherLiterals(freedom: Freedom, random: Random, isOver: () => boolean): Arrangement {
  const { lattice, choices } = freedom;
  const { rows, cols } = lattice;
  // One order of preference for all cells makes like rows choose alike.
  const preference = shuffle(literalsAmong(lattice.cells), random);
  const cells = lattice.cells.map((cell, at) => preference.find((x) => choices[at].includes(x)) ?? cell);
  // Inputs 32 apart share a bit, which only blurs an estimate.
  const inputs = Int32Array.from(choices, (choice) => choice.reduce((set, x) => set | (1 << inputOf(x)), 0));
  const identity = (count: number): Int32Array => new Int32Array(count).map((_, line) => line);
  const arrangement = { rowOrder: identity(rows), colOrder: identity(cols), cells };

  const reorder = (order: Int32Array, lineStep: number, cellStep: number, heat: number): void => {
    const count = order.length;
    const length = cells.length / count;
    const distances = new Float32Array((count + 1) ** 2);
    for (let a = 0; a < count && !isOver(); a++) {
      for (let b = 0; b < a; b++) {
        // Cells that differ count half if they could still agree.
        let halves = 0;
        for (let at = 0; at < length * cellStep; at += cellStep) {
          const [one, other] = [a * lineStep + at, b * lineStep + at];
          if (cells[one] !== cells[other]) halves += inputs[one] & inputs[other] ? 1 : 2;
        }
        distances[a * (count + 1) + b] = distances[b * (count + 1) + a] = halves / 2;
      }
    }
    orderLines(order, distances, heat * Math.sqrt(length), random);
  };
  for (let round = 0; round < ROUNDS && !isOver(); round++) {
    const heat = 0.5 / (round + 1);
    reorder(arrangement.rowOrder, cols, 1, heat);
    reorder(arrangement.colOrder, 1, cols, heat);
    for (let sweep = 1; sweep <= SWEEPS && !isOver(); sweep++) {
      chooseLiterals(freedom, arrangement, 0.6 * (1 - sweep / SWEEPS), random);
    }
  }
  return arrangement;
}
