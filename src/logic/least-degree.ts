// The least degree of any cover is the most literals that some on-minterm needs in its largest implicant.
// Sensitivity gives a first value. Each minterm not yet covered then gets an implicant that short,
// and the degree rises only when an exhaustive search finds none.
import { type BooleanFunction, offSet } from './boolean-function.js';
import {
  addCube,
  type Cover,
  type Cube,
  coverTable,
  degreeOf,
  droppableLiterals,
  expandToPrime,
  literalCount,
} from './cube.js';
import { isop } from './isop.js';
import { flippedWord, lowestBit, popCount, type TruthTable } from './truth-table.js';

/** The most off-set neighbours of any on-minterm. Each of them costs its implicants a literal. */
function sensitivity(fn: BooleanFunction, off: TruthTable): number {
  const digits = new Int32Array(5);
  let most = 0;
  for (let at = 0; at < off.length; at++) {
    digits.fill(0);
    for (let input = 0; input < fn.inputs.length; input++) {
      for (let digit = 0, carry = fn.on[at] & flippedWord(off, input, at); carry !== 0; digit++) {
        digits[digit] ^= carry;
        carry &= ~digits[digit];
      }
    }
    let count = 0;
    for (let digit = 4, leaders = -1; digit >= 0; digit--) {
      if ((leaders & digits[digit]) === 0) continue;
      leaders &= digits[digit];
      count |= 1 << digit;
    }
    most = Math.max(most, count);
  }
  return most;
}

/** Drops literals in `among` until at most `degree` are left, if that can be done. */
function shorten(off: TruthTable, cube: Cube, among: number, degree: number): Cube | null {
  const excess = literalCount(cube) - degree;
  if (excess <= 0) return cube;
  for (let rest = droppableLiterals(off, cube, among); popCount(rest) >= excess; rest &= rest - 1) {
    const kept = ~(rest & -rest);
    const found = shorten(off, { mask: cube.mask & kept, bits: cube.bits & kept }, rest & kept, degree);
    if (found) return found;
  }
  return null;
}

/** Adds primes to `start` until it covers the on-set, each within `atLeast` literals or as short as can be. */
function completeCover(fn: BooleanFunction, start: Cover, atLeast: number): Cover {
  const off = offSet(fn);
  const count = fn.inputs.length;
  const covered = coverTable(start, count);
  const cover = [...start];
  let degree = atLeast;
  for (let at = 0; at < covered.length; at++) {
    while ((fn.on[at] & ~covered[at]) !== 0) {
      const minterm = { mask: (1 << count) - 1, bits: at * 32 + lowestBit(fn.on[at] & ~covered[at]) };
      let prime = expandToPrime(off, minterm);
      while (literalCount(prime) > degree) {
        const shorter = shorten(off, minterm, minterm.mask, degree);
        if (shorter) prime = expandToPrime(off, shorter);
        else degree++;
      }
      cover.push(prime);
      addCube(covered, count, prime);
    }
  }
  return cover;
}

/** The least degree of any cover, using the don't-cares. It is 0 for a constant. */
export function leastDegree(fn: BooleanFunction): number {
  const atLeast = sensitivity(fn, offSet(fn));
  return atLeast === fn.inputs.length ? atLeast : degreeOf(completeCover(fn, [], atLeast));
}

/** A cover of primes whose degree is `leastDegree(fn)`. It keeps what it can of `start`. */
export function leastDegreeCover(fn: BooleanFunction, start: Cover = isop(fn)): Cover {
  if (degreeOf(start) === sensitivity(fn, offSet(fn))) return start;
  const degree = leastDegree(fn);
  const short = start.filter((cube) => literalCount(cube) <= degree);
  return short.length === start.length ? start : completeCover(fn, short, degree);
}
