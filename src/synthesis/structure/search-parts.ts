// Searches the parts of a structure from the bottom up, each from the composition of its own, in several shapes.
import { areaOf, type Shape } from '../../lattice/lattice.js';
import { boundFacts, shapeVerdict } from '../../lattice/structural-bound.js';
import { Searcher } from '../search/searcher.js';
import { specificationOf } from '../search/specification-of.js';
import { PARTS } from '../search/tuning.js';
import type { Part, Structure } from './part.js';
import { recompose } from './part.js';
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

function* searchPart(part: Part, round: number, seed: number): Generator<PartTurn> {
  const [start, ...others] = part.pieces.map(latticeOfPiece);
  const facts = areaOf(start) <= MAX_BOUNDED_AREA ? boundFacts(part.fn) : null;
  const isOpen = (shape: Shape): boolean => !facts || shapeVerdict(facts, [], shape) === 'open';
  const specification = specificationOf(part.fn);
  const searcher = new Searcher({
    specification,
    start,
    seed,
    isOpen,
    slack: PARTS.slack,
    isPatient: round > 0,
  });
  for (const lattice of others) searcher.learn(lattice);
  const effort = PARTS.firstEffort * PARTS.effortGrowth ** round;
  const movesLeft = (): number =>
    effort * Math.min(areaOf(part.pieces[0]), PARTS.mostArea) ** 2 - searcher.moves;
  for (let endsPart = false; !endsPart; ) {
    const { moves, work } = searcher;
    const found = searcher.takeTurn(Math.min(movesLeft(), PARTS.turnSweeps * areaOf(start)));
    if (found && found !== 'exhausted') part.pieces = usefulPieces([...part.pieces, wholePiece(found)]);
    const hasLanded =
      round === 0 &&
      areaOf(start) > PARTS.leastLandedArea &&
      areaOf(part.pieces[0]) < PARTS.landedShare * areaOf(start);
    endsPart = found === 'exhausted' || hasLanded || movesLeft() <= 0;
    yield { moves: searcher.moves - moves, work: searcher.work - work, endsPart };
  }
}

function isLeaf({ split }: Part): boolean {
  return split === null;
}

/** Each round is longer than the last. It yields after each turn, so that the caller can stop at any time. */
export function* searchParts({ parts }: Structure, round: number, seed: number): Generator<PartTurn> {
  const leavesFirst = [...parts.filter(isLeaf), ...parts.filter((part) => !isLeaf(part))];
  for (const [at, part] of leavesFirst.entries()) {
    recompose(part);
    const isTooSlow = part.split !== null && areaOf(part.pieces[0]) > PARTS.mostComposedArea;
    if (!part.isSettled && !isTooSlow && part.fn.inputs.length > MAX_UNSEARCHED_INPUTS)
      yield* searchPart(part, round, seed + round * parts.length + at);
  }
}
