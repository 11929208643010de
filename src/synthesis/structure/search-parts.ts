// Searches the parts of a structure from the bottom up, each from the composition of its own, in several shapes.

import { areaOf, type Shape } from '../../lattice/lattice.js';
import { shapeVerdict } from '../../lattice/structural-bound.js';
import { viewOf } from '../../view/view.js';
import type { EngineOptions } from '../options.js';
import { Searcher } from '../search/searcher.js';
import { type Part, recompose, type Structure } from './part.js';
import { latticeOfPiece, usefulPieces, wholePiece } from './piece.js';

/** The constructions are the least there is for so few inputs. */
const MAX_UNSEARCHED_INPUTS: number = 2;
/** Bounds rule out nothing near a larger lattice. */
const MAX_BOUNDED_AREA: number = 30;

/** What one turn cost, and whether it was a part's last. */
export interface PartTurn {
  readonly moves: number;
  readonly work: number;
  readonly endsPart: boolean;
}

function* searchPart(part: Part, round: number, seed: number, options: EngineOptions): Generator<PartTurn> {
  const { parts } = options;
  const [start, ...others] = part.pieces.map(latticeOfPiece);
  const facts = areaOf(start) <= MAX_BOUNDED_AREA ? viewOf(part.fn).boundFacts() : null;
  const isOpen = (shape: Shape): boolean => !facts || shapeVerdict(facts, [], shape) === 'open';
  const problem = { specification: viewOf(part.fn).specification(), start, seed, isOpen, options };
  const searcher = new Searcher({ ...problem, slack: parts.slack, isPatient: round > 0 });
  for (const lattice of others) searcher.learn(lattice);
  const effort = parts.firstEffort * parts.effortGrowth ** round;
  const movesLeft = (): number =>
    effort * Math.min(areaOf(part.pieces[0]), parts.mostArea) ** 2 - searcher.moves;
  for (let endsPart = false; !endsPart; ) {
    const { moves, work } = searcher;
    const found = searcher.takeTurn(Math.min(movesLeft(), parts.turnSweeps * areaOf(start)));
    if (found && found !== 'exhausted') part.pieces = usefulPieces([...part.pieces, wholePiece(found)]);
    const hasLanded =
      round === 0 &&
      areaOf(start) > parts.leastLandedArea &&
      areaOf(part.pieces[0]) < parts.landedShare * areaOf(start);
    endsPart = found === 'exhausted' || hasLanded || movesLeft() <= 0;
    yield { moves: searcher.moves - moves, work: searcher.work - work, endsPart };
  }
}

function isLeaf({ split }: Part): boolean {
  return split === null;
}

/** Each round is longer than the last. It yields after each turn, so that the caller can stop at any time. */
export function* searchParts(
  { parts, options }: Structure,
  round: number,
  seed: number,
): Generator<PartTurn> {
  const leavesFirst = [...parts.filter(isLeaf), ...parts.filter((part) => !isLeaf(part))];
  for (const [at, part] of leavesFirst.entries()) {
    recompose(part);
    const isTooSlow = part.split !== null && areaOf(part.pieces[0]) > options.parts.mostComposedArea;
    if (!part.isSettled && !isTooSlow && part.fn.inputs.length > MAX_UNSEARCHED_INPUTS)
      yield* searchPart(part, round, seed + round * parts.length + at, options);
  }
}
