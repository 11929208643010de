import type { Cell } from '../lattice/cell.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Minterm } from '../logic/wide-function.js';
import type { Random } from '../support/random.js';
import type { Example } from '../wide/samples.js';

export interface Specification {
  readonly inputCount: number;
  /** At least one. */
  readonly examples: readonly Example[];
  /** The examples are all that the function cares about. */
  readonly isComplete: boolean;
  /** A random one, most often where many inputs decide the output. Null when the draw was a don't-care. */
  sample(random: Random): Example | null;
  /** About `count` that the candidate gets wrong. When `thorough`, none means that it is right. */
  counterexamples(candidate: Candidate, count: number, thorough: boolean, random: Random): Example[];
  /** The literals of a short product that holds this minterm of the on-set, and none of the off-set. */
  productAround(minterm: Minterm, random: Random): Cell[];
  /** Literals that the search does better without. */
  readonly shunned?: readonly Cell[];
}

/** The search works on this many minterms at once. */
export const BLOCK_SLOTS: number = 512;

export const BLOCK_WORDS: number = BLOCK_SLOTS / 32;

/** The lattice in a search's hands, and its value on a block of minterms. */
export interface Candidate {
  readonly lattice: Lattice;
  tableBlock(block: number): Uint32Array;
  givenBlock(values: Uint32Array): Uint32Array;
}
