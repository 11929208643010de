// Moves a second of the kernel and of the plain reference, in turns, from the same lattice.
// node dist/bench/moves.js

import { buildLattice } from '../src/lattice/lattice.js';
import { randomBelow, seededRandom } from '../src/support/random.js';
import { DEFAULT_OPTIONS } from '../src/synthesis/options.js';
import { Lane } from '../src/synthesis/search/lane.js';
import { tableSpecification } from '../src/view/table-specification.js';
import { functionByLabel } from './support/functions.js';
import { ReferenceSearch } from './support/reference-search.js';

const [LABEL, ROWS, COLS] = ['apex4:4', 8, 36] as const;
const TURNS: number = 4;
const TURN_MS: number = 1000;
const LEAST_RATIO: number = 10;

const fn = functionByLabel(LABEL);
const random = seededRandom(1);
const start = buildLattice(ROWS, COLS, () => randomBelow(random, 2 * fn.inputs.length + 2));
const lane = new Lane({ specification: tableSpecification(fn) }, random);
const reference = new ReferenceSearch(fn, { ...start, cells: start.cells.slice() });

function rate(makeMoves: () => number): number {
  const startedAt = performance.now();
  let moves = 0;
  while (performance.now() - startedAt < TURN_MS) moves += makeMoves();
  return (1000 * moves) / (performance.now() - startedAt);
}

function kernelMoves(): number {
  const before = lane.moves;
  // A solved lattice takes no more moves, so the search starts again.
  if (lane.push(DEFAULT_OPTIONS.search.turnMoves)) lane.aimAt(start, start);
  return lane.moves - before;
}

function referenceMoves(): number {
  for (const site of start.cells.keys()) reference.move(site, DEFAULT_OPTIONS.search.temperature, random);
  return start.cells.length;
}

lane.aimAt(start, start);
let [kernel, plain] = [0, 0];
for (let turn = 0; turn < TURNS; turn++) {
  kernel += rate(kernelMoves) / TURNS;
  plain += rate(referenceMoves) / TURNS;
}
console.log(
  `${LABEL} at ${ROWS}×${COLS}: kernel ${Math.round(kernel)} moves/s, reference ${Math.round(plain)}, ratio ${(kernel / plain).toFixed(0)}×.`,
);
console.log(`Target, at least ${LEAST_RATIO}×: ${kernel >= LEAST_RATIO * plain ? 'met' : 'MISSED'}.`);
