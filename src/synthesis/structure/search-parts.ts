// Searches the parts of a structure from the bottom up, each from the composition of its own, in several shapes.
import { areaOf, type Shape } from '../../lattice/lattice.js';
import { boundFacts, shapeVerdict } from '../../lattice/structural-bound.js';
import { Searcher } from '../search/searcher.js';
import { tableSpecification } from '../search/specification.js';
import { PARTS } from '../search/tuning.js';
import { latticeOfPiece, usefulPieces, wholePiece } from './piece.js';
import { type Part, recompose, type Structure } from './structure.js';

/** The constructions are the least there is for so few inputs. */
const MAX_UNSEARCHED_INPUTS: number = 2;
/** Bounds rule out nothing near a larger lattice. */
const MAX_BOUNDED_AREA: number = 30;

function* searchPart(part: Part, effort: number, seed: number): Generator<number> {
  const [start, ...others] = part.pieces.map(latticeOfPiece);
  const facts = areaOf(start) <= MAX_BOUNDED_AREA ? boundFacts(part.fn) : null;
  const isOpen = (shape: Shape): boolean => !facts || shapeVerdict(facts, [], shape) === 'open';
  const specification = tableSpecification(part.fn);
  const searcher = new Searcher({ specification, start, seed, isOpen, slack: PARTS.slack });
  for (const lattice of others) searcher.learn(lattice);
  const movesLeft = (): number =>
    effort * Math.min(areaOf(part.pieces[0]), PARTS.mostArea) ** 2 - searcher.moves;
  while (movesLeft() > 0) {
    const before = searcher.moves;
    const found = searcher.takeTurn(Math.min(movesLeft(), PARTS.turnSweeps * areaOf(start)));
    if (found === 'exhausted') return;
    if (found) part.pieces = usefulPieces([...part.pieces, wholePiece(found)]);
    yield searcher.moves - before;
  }
}

/** Each round is longer than the last. Yields the moves of each turn, so that the caller can stop at any time. */
export function* searchParts({ parts }: Structure, round: number, seed: number): Generator<number> {
  for (const [at, part] of parts.entries()) {
    recompose(part);
    if (part.fn.inputs.length <= MAX_UNSEARCHED_INPUTS) continue;
    yield* searchPart(
      part,
      PARTS.firstEffort * PARTS.effortGrowth ** round,
      seed + round * parts.length + at,
    );
  }
}
