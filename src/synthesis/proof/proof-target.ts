// All that the prover and its formulas know of a function. Only `proofTarget` reads the truth table.
import { neededLiterals, sensitiveInputs } from '../../lattice/bound-facts.js';
import type { Cell } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { type BooleanFunction, offSet, valueAt } from '../../logic/boolean-function.js';
import { and, andNot, mintermsOf, popCount, type TruthTable } from '../../logic/truth-table.js';
import { type InputSymmetry, inputSymmetries } from './input-symmetries.js';

/** A `0` or `1` for each input, in order. */
export type Minterm = string;

/** A cared-for minterm, with the number of inputs whose flip changes the output. */
export interface Example {
  readonly minterm: Minterm;
  readonly value: boolean;
  readonly sensitivity: number;
}

export interface ProofTarget {
  readonly inputCount: number;
  readonly maxDelay?: number;
  /** Literals that every lattice holds. Any may be left out. */
  readonly needed: readonly Cell[];
  /** Null at a don't-care. */
  valueAt(minterm: Minterm): boolean | null;
  /** Symmetries of the function that leave the minterm as it is. Any may be left out. */
  symmetriesFixing(minterm: Minterm): readonly InputSymmetry[];
  /** Sensitive minterms of both values. With a lattice, ones that it gets wrong: none only if it is right. */
  examples(lattice?: Lattice): Example[];
  everyMinterm(): Iterable<Minterm>;
}

/** Of each value. */
const MAX_EXAMPLES = 128;

function indexOf(minterm: Minterm): number {
  let index = 0;
  for (let input = 0; input < minterm.length; input++) if (minterm[input] === '1') index |= 1 << input;
  return index;
}

export function proofTarget(fn: BooleanFunction, maxDelay?: number): ProofTarget {
  const off = offSet(fn);
  const mintermAt = (index: number): Minterm => fn.inputs.map((_, input) => (index >>> input) & 1).join('');
  let sensitive: Uint32Array | undefined;
  const mostSensitive = (table: TruthTable, value: boolean): Example[] => {
    sensitive ??= sensitiveInputs(fn);
    const ranks: number[][] = Array.from({ length: fn.inputs.length + 1 }, () => []);
    for (const index of mintermsOf(table)) {
      const rank = ranks[popCount(sensitive[index])];
      if (rank.length < MAX_EXAMPLES) rank.push(index);
    }
    return ranks
      .flatMap((rank, sensitivity) => rank.map((index) => ({ index, sensitivity })))
      .slice(-MAX_EXAMPLES)
      .map(({ index, sensitivity }) => ({ minterm: mintermAt(index), value, sensitivity }));
  };
  return {
    inputCount: fn.inputs.length,
    maxDelay,
    needed: neededLiterals(fn),
    valueAt: (minterm) => valueAt(fn, indexOf(minterm)),
    symmetriesFixing: (minterm) => inputSymmetries(fn, indexOf(minterm)),
    examples: (lattice): Example[] => {
      const conducts = lattice && functionOfLattice(lattice, fn.inputs).on;
      return [
        ...mostSensitive(conducts ? andNot(fn.on, conducts) : fn.on, true),
        ...mostSensitive(conducts ? and(off, conducts) : off, false),
      ];
    },
    *everyMinterm(): Iterable<Minterm> {
      for (const index of mintermsOf(fn.care)) yield mintermAt(index);
    },
  };
}
