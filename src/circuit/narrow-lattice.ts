import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import { shapeVerdict } from '../lattice/structural-bound.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { type Deadline, isOver, narrowed } from '../support/deadline.js';
import { seededRandom } from '../support/random.js';
import { stretched } from '../synthesis/search/reshape.js';
import { Searcher } from '../synthesis/search/searcher.js';
import { verify, viewOf } from '../view/view.js';

// The search at one height, for the least width.

/** With no lattice that is low enough, the search starts from this many times the least area. */
const FIRST_ROOM: number = 2.5;

/** The facts of a larger function take too long for what they rule out. */
const MAX_BOUNDED_INPUTS: number = 12;

export interface Narrowing {
  readonly fn: AnyFunction;
  readonly rows: number;
  /** Right lattices of any shapes, the least first. */
  readonly known: readonly Lattice[];
  /** A lower bound. */
  readonly leastArea: number;
  readonly seconds: number;
  readonly deadline: Deadline;
  readonly seed: number;
}

export function narrowestWithin(known: readonly Lattice[], rows: number): Lattice | undefined {
  return known.filter((lattice) => lattice.rows <= rows).sort((a, b) => a.cols - b.cols)[0];
}

/** The width that the search must get below. */
export function widthToBeat(known: readonly Lattice[], rows: number): number {
  return narrowestWithin(known, rows)?.cols ?? Math.ceil((FIRST_ROOM * areaOf(known[0])) / rows) + 2;
}

/** A verified lattice of this height that is narrower than any known, if one is found. It keeps its thread busy. */
export function narrowLattice(task: Narrowing): Lattice | null {
  const { fn, rows, known, leastArea, seconds, seed } = task;
  const cols = widthToBeat(known, rows);
  if (cols === 1 || rows * (cols - 1) < leastArea || isOver(task.deadline)) return null;
  const deadline = narrowed(task.deadline, seconds);
  const random = seededRandom(seed);
  const fitting = narrowestWithin(known, rows);
  const start = stretched(fitting ?? stretched(known[0], 'cols', cols, random), 'rows', rows, random);
  const facts = fn.inputs.length <= MAX_BOUNDED_INPUTS ? viewOf(fn).boundFacts() : null;
  const isOpen = (shape: Shape): boolean =>
    areaOf(shape) >= leastArea && (!facts || shapeVerdict(facts, [], shape) === 'open');
  const searcher = new Searcher({
    specification: viewOf(fn).specification(deadline),
    start,
    rows,
    seed,
    isOpen,
  });
  withinLimits(() => {
    while (!isOver(deadline) && searcher.takeTurn(Infinity) !== 'exhausted');
  });
  const verdict = searcher.best === start ? null : withinLimits(() => verify(searcher.best, fn));
  if (verdict && !verdict.valid)
    throw new Error(`The search made a lattice that is wrong at minterm ${verdict.counterexample}.`);
  return verdict && searcher.best;
}
