// The papers give SAT up to 1,200 s for each shape of each part, and we have a minute for all of them. So a short
// local search first looks for a solution of the same formula: same shape, same literals, same delay limit.
import { buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import { type Deadline, isOver, narrowed, secondsLeft } from '../../support/deadline.js';
import { type Random, randomBelow, seededRandom } from '../../support/random.js';
import { tableSpecification } from '../../view/table-specification.js';
import { MAX_ROWS } from '../search/kernel.js';
import { Lane } from '../search/lane.js';
import { checkedMapper } from './checked-mapper.js';
import { everyCell, type Mapper } from './mapping.js';
import { TUNING } from './options.js';
import { passesStructuralCheck } from './structural-check.js';
import { alphabetOf, type Target } from './target.js';

/** For the description of each algorithm that works this way. */
export const PART_SEARCH_NOTE: string =
  "Most of its time goes to the atlas's own local search on the parts, so it measures the paper's decomposition, not its SAT solving.";

const TURN_MOVES: number = 4000;

function walk(
  { fn, cover }: Target,
  { rows, cols }: Shape,
  maxDelay: number | undefined,
  random: Random,
  deadline: Deadline,
): Lattice | null {
  const alphabet = alphabetOf(cover);
  const lane = new Lane({ specification: tableSpecification(fn), limits: { maxDelay } }, random);
  for (const cell of everyCell(fn)) if (!alphabet.includes(cell)) lane.forbid(cell);
  lane.aimAt(
    { rows, cols },
    buildLattice(rows, cols, () => alphabet[randomBelow(random, alphabet.length)]),
  );
  let found: Lattice | null = null;
  while (!found && !isOver(deadline)) found = lane.push(TURN_MOVES);
  return found;
}

export function partMapper(target: Target, maxDelay?: number): Mapper {
  const bySat = checkedMapper(target, maxDelay);
  const random = seededRandom(1);
  return (shape, deadline) => {
    const walkable =
      shape.rows <= MAX_ROWS &&
      shape.rows * shape.cols <= TUNING.maxArea &&
      passesStructuralCheck(target.cover, shape, maxDelay);
    const walking = narrowed(deadline, secondsLeft(deadline) * TUNING.walkShare);
    return (walkable && walk(target, shape, maxDelay, random, walking)) || bySat(shape, deadline);
  };
}
