// How SISYPHUS chooses (Aksoy and Altun 2020, section III-A): of every technique on every input, the one
// whose parts, estimated by IPS, merge into the least area; and so on until every part is easy.

import type { Cell } from '../../lattice/cell.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { leastBy } from '../../support/front.js';
import { structuralBound } from '../../view/view.js';
import { TUNING } from '../published/options.js';
import { structuralLowerBound } from '../published/structural-check.js';
import type { Target } from '../published/target.js';
import { ipsLattice, ipsShape, smallestConstruction } from '../published/upper-bounds.js';
import { mergedShape } from './merge.js';
import { applyTechnique, SPLIT_TECHNIQUES, type SplitTechnique, type Term } from './techniques.js';

export interface Split {
  readonly technique: SplitTechnique;
  readonly variable: number;
  readonly terms: readonly Term[];
}

export interface Plan extends Target {
  readonly role: string;
  /** Every literal above the part, from the root down. */
  readonly guards: readonly Cell[];
  readonly technique: SplitTechnique | null;
  readonly variable: number | null;
  readonly parts: readonly Plan[];
  /** At a leaf, a lattice to start from. */
  readonly construction: Lattice | null;
}

/** Do its bounds differ by more than `dulb`? */
function isHard({ fn, cover }: Target, construction: Lattice, dulb: number): boolean {
  const needed = areaOf(construction) - dulb;
  if (needed <= 0 || structuralLowerBound(cover) >= needed) return false;
  return needed > TUNING.maxBoundSought || structuralBound(fn).area < needed;
}

function leastEstimated(
  target: Target,
  deadline: Deadline,
  techniques: readonly SplitTechnique[],
  variables: readonly number[],
): Split[] {
  let best: Split[] = [];
  let leastArea = Infinity;
  // The cheap techniques go first, since only Shannon's needs new covers.
  for (const technique of techniques.toReversed()) {
    for (const variable of variables) {
      if (best.length > 0 && isOver(deadline)) return best;
      const terms = applyTechnique(target, technique, variable);
      if (terms.length === 0) continue;
      const area = areaOf(mergedShape(terms.map(({ guards, cover }) => ({ guards, body: ipsShape(cover) }))));
      if (area < leastArea) [best, leastArea] = [[], area];
      if (area === leastArea) best.push({ technique, variable, terms });
    }
  }
  return best;
}

/**
 * Estimates often tie, and the paper leaves that open: we take the split that leaves the fewest parts.
 * Once the deadline is over, it takes the best seen so far. Null when none applies.
 */
export function bestSplit(
  target: Target,
  dulb: number,
  deadline: Deadline,
  techniques: readonly SplitTechnique[] = SPLIT_TECHNIQUES,
  variables: readonly number[] = [...target.fn.inputs.keys()],
): Split | null {
  const tied = leastEstimated(target, deadline, techniques, variables);
  const splitsAgain = (term: Term): boolean =>
    isOver(deadline) || isHard(term, smallestConstruction(term), dulb);
  if (tied.length < 2) return tied[0] ?? null;
  return leastBy(tied, ({ terms }) => terms.length + terms.filter(splitsAgain).length);
}

export function planOfSplit(
  whole: Term,
  { technique, variable, terms }: Split,
  plan: (part: Term) => Plan,
): Plan {
  const parts = terms.map((term) => plan({ ...term, guards: [...whole.guards, ...term.guards] }));
  return { ...whole, technique, variable, parts, construction: null };
}

/** Splits while the gap between the bounds is above `dulb` and time is left. */
export function planRecursively(term: Term, dulb: number, deadline: Deadline): Plan {
  const late = isOver(deadline);
  const construction = late ? ipsLattice(term.cover) : smallestConstruction(term);
  const split = !late && isHard(term, construction, dulb) ? bestSplit(term, dulb, deadline) : null;
  if (split) return planOfSplit(term, split, (part) => planRecursively(part, dulb, deadline));
  return { ...term, technique: null, variable: null, parts: [], construction };
}

export function wholeTerm(target: Target): Term {
  return { ...target, role: 'the whole function', guards: [] };
}

/** From left to right. */
export function leavesOf(plan: Plan): (Plan & { readonly construction: Lattice })[] {
  const { construction } = plan;
  return construction ? [{ ...plan, construction }] : plan.parts.flatMap(leavesOf);
}
