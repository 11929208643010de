// A representative of a function's class under permutation and negation of its inputs.
// Inputs are placed one at a time, from the highest position down. A literal's signature counts its minterms
// within each cofactor of the inputs already placed, so it is the same however the function was presented.
// Literals that tie are all followed, and equal tables merge, which is what keeps symmetric functions cheap.
import { type BooleanFunction, defaultInputNames, isFullySpecified } from './boolean-function.js';
import {
  flipInput,
  flippedWord,
  inputWord,
  popCount,
  swapInputs,
  type TruthTable,
  wordCount,
} from './truth-table.js';

/** The representative of a function's class, and the renamings to it and back. */
export interface CanonicalForm<Fn = BooleanFunction> {
  /** The representative, over `x0`, `x1`, … */
  readonly fn: Fn;
  /** For `substituteInputs`: turns a lattice of the function into one of the representative. */
  readonly toCanonical: number[];
  /** For `substituteInputs`: turns a lattice of the representative into one of the function. */
  readonly fromCanonical: number[];
}

/** Up to this many inputs every tie is followed, so equivalent functions always meet. */
export const EXACT_CANONICAL_INPUTS: number = 6;
/** Beyond that, the ties followed at once hold about this many words. A lost tie can only miss a match. */
const TIE_WORDS: number = 2048;
const MIN_TIES: number = 2;
const MAX_TIES: number = 64;

/** A literal is twice its input, plus one if negated. */
interface Arrangement {
  /** The on-set, then the care set if there are don't-cares. */
  readonly tables: readonly TruthTable[];
  /** The original function's literal at each position. */
  readonly literals: readonly number[];
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** The signature of each literal of the `open` lowest positions. `weights` has one entry per cofactor. */
function signatures({ tables }: Arrangement, open: number, weights: Int32Array): number[] {
  const weigh = (word: number, at: number): number => {
    if (open >= 5) return Math.imul(popCount(word), weights[at >>> (open - 5)]);
    const width = 1 << open;
    let sum = 0;
    for (let block = at << (5 - open); word !== 0; word >>>= width, block++) {
      sum = (sum + Math.imul(popCount(word & ((1 << width) - 1)), weights[block])) | 0;
    }
    return sum;
  };
  const result = new Array<number>(2 * open).fill(0);
  for (const table of tables) {
    let total = 0;
    for (let at = 0; at < table.length; at++) total = (total + weigh(table[at], at)) | 0;
    for (let input = 0; input < open; input++) {
      let positive = 0;
      let sensitive = 0;
      for (let at = 0; at < table.length; at++) {
        const ones = inputWord(input, at) | 0;
        if (ones === 0) continue;
        positive = (positive + weigh(table[at] & ones, at)) | 0;
        sensitive = (sensitive + weigh((table[at] ^ flippedWord(table, input, at)) & ones, at)) | 0;
      }
      result[2 * input] = mix(mix(result[2 * input] ^ sensitive) + positive);
      result[2 * input + 1] = mix(mix(result[2 * input + 1] ^ sensitive) + total - positive);
    }
  }
  return result;
}

function compareLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}

function compareTables(a: Arrangement, b: Arrangement): number {
  return a.tables.reduce((order, table, at) => order || compareLists(table, b.tables[at]), 0);
}

function place({ tables, literals }: Arrangement, literal: number, position: number): Arrangement {
  const [input, negated] = [literal >> 1, literal & 1];
  return {
    tables: tables.map((table) => swapInputs(negated ? flipInput(table, input) : table, input, position)),
    literals: literals.with(input, literals[position]).with(position, literals[input] ^ negated),
  };
}

/** Fills the highest open position with the literals of the rarest signature. */
function placeNext(ties: readonly Arrangement[], open: number, limit: number): Arrangement[] {
  const weights = new Int32Array(1 << (ties[0].literals.length - open));
  for (let block = 0; block < weights.length; block++) weights[block] = mix(block + 1) | 1;
  const choices = ties.flatMap((tie) => {
    const all = signatures(tie, open, weights);
    const summary = all.reduce((sum, signature) => (sum + mix(signature)) | 0, 0);
    const rank = (signature: number): number[] => [
      summary,
      all.filter((other) => other === signature).length,
      signature,
    ];
    return all.map((signature, literal) => ({ tie, literal, rank: rank(signature) }));
  });
  const least = choices.reduce((a, b) => (compareLists(a.rank, b.rank) <= 0 ? a : b)).rank;
  const next: Arrangement[] = [];
  for (const { tie, literal, rank } of choices) {
    if (next.length >= limit || compareLists(rank, least) !== 0) continue;
    const placed = place(tie, literal, open - 1);
    if (next.every((other) => compareTables(other, placed) !== 0)) next.push(placed);
  }
  return next;
}

/** The representative's tables are the function's own, rearranged, so equal representatives prove equivalence. */
export function canonicalForm(fn: BooleanFunction): CanonicalForm {
  const count = fn.inputs.length;
  const limit =
    count <= EXACT_CANONICAL_INPUTS
      ? Infinity
      : Math.min(MAX_TIES, Math.max(MIN_TIES, TIE_WORDS / wordCount(count)));
  let ties: Arrangement[] = [
    { tables: isFullySpecified(fn) ? [fn.on] : [fn.on, fn.care], literals: fn.inputs.map((_, at) => 2 * at) },
  ];
  for (let open = count; open > 0; open--) ties = placeNext(ties, open, limit);
  const { tables, literals } = ties.reduce((a, b) => (compareTables(a, b) <= 0 ? a : b));
  // A cell's code is its literal plus two, after the constants.
  const toCanonical = new Array<number>(count);
  for (const [position, literal] of literals.entries())
    toCanonical[literal >> 1] = 2 + 2 * position + (literal & 1);
  return {
    fn: { inputs: defaultInputNames(count), on: tables[0], care: tables[1] ?? fn.care },
    toCanonical,
    fromCanonical: literals.map((literal) => 2 + literal),
  };
}
