// All that the prover and its formulas know of a function.

import { neededLiterals, sensitiveInputs } from '../lattice/bound-facts.js';
import type { Cell } from '../lattice/cell.js';
import { conductingPath } from '../lattice/conducting-path.js';
import type { Lattice } from '../lattice/lattice.js';
import { functionOfLattice, verifyBySat } from '../lattice/verify.js';
import { type BooleanFunction, offSet, valueAt } from '../logic/boolean-function.js';
import { and, andNot, mintermsOf, popCount, type TruthTable } from '../logic/truth-table.js';
import { bitOf, mintermWhere, tabulated, type WideFunction } from '../logic/wide-function.js';
import { deadlineIn } from '../support/deadline.js';
import { Sampler, type SensitiveExample } from '../wide/samples.js';
import { type InputSymmetry, inputSymmetries } from './input-symmetries.js';

/** A `0` or `1` for each input, in order. */
export type MintermText = string;

/** A cared-for minterm, with the number of inputs whose flip changes the output. */
export interface Example {
  readonly minterm: MintermText;
  readonly value: boolean;
  readonly sensitivity: number;
}

export interface ProofTarget {
  readonly inputCount: number;
  readonly maxDelay?: number;
  /** Literals that every lattice holds. Any may be left out. */
  readonly needed: readonly Cell[];
  /** Null at a don't-care. */
  valueAt(minterm: MintermText): boolean | null;
  /** Symmetries of the function that leave the minterm as it is. Any may be left out. */
  symmetriesFixing(minterm: MintermText): readonly InputSymmetry[];
  /** Sensitive minterms of both values. With a lattice, ones that it gets wrong: none only if it is right. */
  examples(lattice?: Lattice): Example[];
  everyMinterm(): Iterable<MintermText>;
}

/** Of each value. */
const MAX_EXAMPLES = 128;

function indexOf(minterm: MintermText): number {
  let index = 0;
  for (let input = 0; input < minterm.length; input++) if (minterm[input] === '1') index |= 1 << input;
  return index;
}

export function wideProofTarget(fn: WideFunction, maxDelay?: number): ProofTarget {
  const sampler = new Sampler(fn);
  const sampled = sampler.sensitiveExamples(MAX_EXAMPLES);
  const spelled = ({ minterm, value, sensitive }: SensitiveExample): Example => ({
    minterm: fn.inputs.map((_, input) => Number(bitOf(minterm, input))).join(''),
    value,
    sensitivity: sensitive.length,
  });
  const wrongAt = (lattice: Lattice): SensitiveExample[] => {
    const wrong = sampled.filter(
      ({ minterm, value }) => (conductingPath(lattice, minterm) !== null) !== value,
    );
    if (wrong.length > 0) return wrong;
    const verdict = verifyBySat(lattice, fn, deadlineIn(Infinity));
    return verdict.valid ? [] : [sampler.examine(BigInt(verdict.counterexample)) as SensitiveExample];
  };
  return {
    inputCount: fn.inputs.length,
    maxDelay,
    // A certificate's formula must be the same whichever circuit gives the function, and samples are not.
    needed: [],
    valueAt: (minterm) =>
      sampler.simulator.valueAt(mintermWhere(minterm.length, (input) => minterm[input] === '1')),
    symmetriesFixing: () => [],
    examples: (lattice) => (lattice ? wrongAt(lattice) : sampled).map(spelled),
    everyMinterm: () => tableProofTarget(tabulated(fn, 'A formula over every minterm')).everyMinterm(),
  };
}

export function tableProofTarget(fn: BooleanFunction, maxDelay?: number): ProofTarget {
  const off = offSet(fn);
  const mintermAt = (index: number): MintermText =>
    fn.inputs.map((_, input) => (index >>> input) & 1).join('');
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
    *everyMinterm(): Iterable<MintermText> {
      for (const index of mintermsOf(fn.care)) yield mintermAt(index);
    },
  };
}
