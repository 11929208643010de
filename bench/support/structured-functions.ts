// Functions with a known way to build them. Their inputs are shuffled and negated, so that only the table tells.
import { literalCell } from '../../src/lattice/cell.js';
import { formulaLattice } from '../../src/lattice/formula-lattice.js';
import { areaOf, buildLattice, type Lattice, substituteInputs } from '../../src/lattice/lattice.js';
import { functionOfLattice } from '../../src/lattice/verify.js';
import {
  type BooleanFunction,
  createFunction,
  defaultInputNames,
  shrinkToSupport,
} from '../../src/logic/boolean-function.js';
import type { Formula } from '../../src/logic/formula.js';
import { popCount, tableOf } from '../../src/logic/truth-table.js';
import { type Random, randomBelow } from '../../src/support/random.js';
import { shuffle } from '../../src/support/shuffle.js';

export interface KnownFunction {
  readonly fn: BooleanFunction;
  /** The area of the lattice that it is known to have. */
  readonly known: number;
}

function ofLattice(lattice: Lattice, inputCount: number, random: Random): KnownFunction {
  const literals = shuffle([...Array(inputCount).keys()], random).map((input) =>
    literalCell(input, random() < 0.5),
  );
  const fn = functionOfLattice(substituteInputs(lattice, literals), defaultInputNames(inputCount));
  return { fn: shrinkToSupport(fn), known: areaOf(lattice) };
}

function counting(n: number, holds: (ones: number) => boolean, random: Random): BooleanFunction {
  const negated = randomBelow(random, 2 ** n);
  return createFunction(
    defaultInputNames(n),
    tableOf(n, (minterm) => holds(popCount(minterm ^ negated))),
  );
}

/** Known by its counting grid. */
export function atLeast(k: number, n: number, random: Random): KnownFunction {
  return { fn: counting(n, (ones) => ones >= k, random), known: (2 * k - 1) * (2 * (n - k) + 1) };
}

/** Its grid has another row of nodes, and a row at each plate that only one node touches. */
export function exactly(k: number, n: number, random: Random): KnownFunction {
  return { fn: counting(n, (ones) => ones === k, random), known: (2 * k + 3) * (2 * (n - k) + 1) };
}

const inputAt = (input: number): Formula => ({ kind: 'input', input });

/** Known by its composition. */
export function innerProduct(pairs: number, random: Random): KnownFunction {
  const operands = Array.from(
    { length: pairs },
    (_, pair): Formula => ({ kind: 'and', operands: [inputAt(2 * pair), inputAt(2 * pair + 1)] }),
  );
  return ofLattice(formulaLattice({ kind: 'xor', operands }), 2 * pairs, random);
}

/** A random tree of AND, OR, XOR and majority, in which each input stands once. Known by its composition. */
export function readOnce(inputCount: number, random: Random): KnownFunction {
  const over = (first: number, count: number): Formula => {
    if (count === 1) return inputAt(first);
    const kind = (['and', 'or', 'xor', 'majority'] as const)[randomBelow(random, count > 2 ? 4 : 3)];
    const inner = shuffle(
      Array.from({ length: count - 1 }, (_, cut) => cut + 1),
      random,
    );
    const cuts = [0, ...inner.slice(0, kind === 'majority' ? 2 : 1).sort((a, b) => a - b), count];
    const operands = cuts.slice(1).map((end, at) => over(first + cuts[at], end - cuts[at]));
    if (kind !== 'majority') return { kind, operands };
    return {
      kind: 'or',
      operands: operands.map((_, left) => ({ kind: 'and', operands: operands.toSpliced(left, 1) })),
    };
  };
  return ofLattice(formulaLattice(over(0, inputCount)), inputCount, random);
}

/** The function of a square of random literals. */
export function planted(side: number, inputCount: number, random: Random): KnownFunction {
  return ofLattice(
    buildLattice(side, side, () => literalCell(0) + randomBelow(random, 2 * inputCount)),
    inputCount,
    random,
  );
}
