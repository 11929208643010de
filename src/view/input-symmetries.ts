// Permutations and negations of the inputs that leave a function as it is. For each input and each literal
// that it could become while the inputs before it stay put, a backtracking search looks for one such map:
// together they generate the group. Missing one only weakens symmetry breaking; each found is checked in full.
import { type Cell, inputOf, isOnAt, literalCell } from '../lattice/cell.js';
import { type BooleanFunction, offSet } from '../logic/boolean-function.js';
import { inputWord, popCount, tablesEqual } from '../logic/truth-table.js';
import { substituted } from './renaming.js';

/** The literal that takes each input's place. */
export type InputSymmetry = readonly Cell[];

/** In words of the truth table read, roughly. */
const EFFORT = 20_000_000;
const STEP_EFFORT = 50;

/** For each two literals, how many on-minterms and off-minterms make both true, as one number. */
function pairSignatures(fn: BooleanFunction): number[][] {
  const off = offSet(fn);
  const size = 2 + 2 * fn.inputs.length;
  const signatures = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (let a = 2; a < size; a++) {
    for (let b = 2; b <= a; b++) {
      let signature = 0;
      for (let at = 0; at < off.length; at++) {
        const both = (inputWord(inputOf(a), at) ^ -(a & 1)) & (inputWord(inputOf(b), at) ^ -(b & 1));
        signature += popCount(fn.on[at] & both) * 2 ** 21 + popCount(off[at] & both);
      }
      signatures[a][b] = signatures[b][a] = signature;
    }
  }
  return signatures;
}

/** With `fixed`, only those that leave that minterm as it is. */
export function inputSymmetries(fn: BooleanFunction, fixed?: number): InputSymmetry[] {
  const count = fn.inputs.length;
  const signatures = pairSignatures(fn);
  const identity = fn.inputs.map((_, input) => literalCell(input));
  const literals = identity.flatMap((literal) => [literal, literal + 1]);
  let effort = 0;

  const extend = (images: readonly Cell[], image: Cell): InputSymmetry | null => {
    effort += STEP_EFFORT;
    const own = identity[images.length];
    if (fixed !== undefined && isOnAt(own, fixed) !== isOnAt(image, fixed)) return null;
    const agrees = (other: Cell, input: number): boolean =>
      inputOf(other) !== inputOf(image) && signatures[own][identity[input]] === signatures[image][other];
    if (effort > EFFORT || signatures[own][own] !== signatures[image][image] || !images.every(agrees))
      return null;
    const longer = [...images, image];
    if (longer.length === count) {
      effort += count * fn.on.length;
      return [fn.on, fn.care].every((table) => tablesEqual(table, substituted(table, longer)))
        ? longer
        : null;
    }
    // Leaving an input in place is tried first, since maps that move little break the most.
    const stay = identity[longer.length];
    for (const next of [stay, ...literals.filter((literal) => literal !== stay)]) {
      const found = extend(longer, next);
      if (found) return found;
    }
    return null;
  };

  return identity.flatMap((own, input) =>
    literals
      .filter((image) => image > own)
      .map((image) => extend(identity.slice(0, input), image))
      .filter((symmetry) => symmetry !== null),
  );
}
