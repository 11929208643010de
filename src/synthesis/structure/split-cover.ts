// A function without structure, as the OR of groups of its products or the AND of groups of its clauses. The search
// takes a moment for a few products and minutes for many, so the groups' lattices come long before the whole's.

import { cellsOfCube, inputOf, literalCell } from '../../lattice/cell.js';
import { type Cubes, factoredLattice, usesOfLiterals } from '../../lattice/factored-lattice.js';
import { filledLattice } from '../../lattice/lattice.js';
import { createFunction, defaultInputNames } from '../../logic/boolean-function.js';
import { inverted, type Product } from '../../logic/gate-graph.js';
import { Simulator } from '../../logic/simulator.js';
import { inputTable, tableOf } from '../../logic/truth-table.js';
import { type AnyFunction, packCone } from '../../logic/wide-function.js';
import { leastBy } from '../../support/front.js';
import { sum } from '../../support/sum.js';
import type { Covers } from '../../view/view.js';
import { whereIs } from '../../wide/input-solver.js';
import { primeCover } from '../../wide/primes.js';
import type { EngineOptions } from '../options.js';
import { type Part, recompose, type Split, type Use } from './part.js';
import { type Gate, wholePiece } from './piece.js';

/** Up to here a group is held as a table, all of which the search looks at. */
const MAX_TABULATED_INPUTS: number = 9;

/** For a few of a group's primes on the other side, which only serve as samples. */
const SAMPLE_EFFORT: number = 40_000;

const LITERAL: Part = {
  fn: createFunction(['x0'], inputTable(1, 0)),
  split: null,
  pieces: [wholePiece(filledLattice(1, 1, literalCell(0)))],
};

/** Two groups whose cubes are alike: those with one literal and those without. */
function halves(cubes: Cubes, leastShare: number): Cubes[] {
  const likeness = (group: Cubes): number =>
    sum([...usesOfLiterals(group).values()].map((uses) => uses ** 2)) / group.length;
  const splits = [...usesOfLiterals(cubes)]
    .filter(([, uses]) => Math.min(uses, cubes.length - uses) >= cubes.length * leastShare)
    .map(([cell]) => [true, false].map((holds) => cubes.filter((cube) => cube.includes(cell) === holds)));
  splits.push([cubes.slice(0, cubes.length >> 1), cubes.slice(cubes.length >> 1)]);
  return leastBy(splits, (groups) => -sum(groups.map(likeness)));
}

/** The OR of the products or, by `and`, the AND of them as clauses. */
function functionOfGroup(products: readonly Product[], gate: Gate, inputCount: number): AnyFunction {
  const inputs = defaultInputNames(inputCount);
  const own = gate === 'or' ? products : products.map((product) => product.map(inverted));
  const on = 2 * inputCount + Number(gate === 'and');
  const fn = {
    inputs,
    circuit: packCone({ inputCount, gates: [{ kind: 'or', products: own }], on, care: on }, true),
  };
  if (inputCount <= MAX_TABULATED_INPUTS) {
    const simulator = new Simulator(inputCount, fn.circuit);
    return createFunction(
      inputs,
      tableOf(inputCount, (minterm) => simulator.valueAt(BigInt(minterm)) === true),
    );
  }
  const other = primeCover(
    inputCount,
    whereIs(fn, gate === 'and'),
    whereIs(fn, gate === 'or'),
    SAMPLE_EFFORT,
  );
  const given = { products: own, complete: true };
  return { ...fn, primes: gate === 'or' ? { on: given, off: other } : { on: other, off: given } };
}

class CoverSplitter {
  constructor(
    private readonly gate: Gate,
    private readonly add: (part: Part) => void,
    private readonly options: EngineOptions['parts'],
  ) {}

  /** A literal that all cubes have takes a whole line in any lattice, so it is left out of the search. */
  split(cubes: Cubes): Split | null {
    const { gate } = this;
    const common = cubes[0].filter((cell) => cubes.every((cube) => cube.includes(cell)));
    if (common.length === 0 && cubes.length <= this.options.mostGroupCubes) return null;
    const rest = cubes.length > 1 ? [cubes.map((cube) => cube.filter((cell) => !common.includes(cell)))] : [];
    const terms =
      common.length === 0
        ? halves(cubes, this.options.leastGroupShare).map((group) => [this.use(group)])
        : [
            [
              ...common.map((cell) => ({ part: LITERAL, literals: [cell] })),
              ...rest.map((group) => this.use(group)),
            ],
          ];
    return { technique: 'partition', terms: { or: [], and: [], [gate]: terms } };
  }

  private use(given: Cubes): Use {
    const support = [...new Set(given.flat().map(inputOf))].sort((a, b) => a - b);
    const products = given.map((cube) => cube.map((cell) => 2 * support.indexOf(inputOf(cell)) + (cell & 1)));
    const split = this.split(products.map(cellsOfCube));
    const fn = lazily(() => functionOfGroup(products, this.gate, support.length));
    const part = {
      get fn(): AnyFunction {
        return fn();
      },
      split,
      pieces: split ? [] : [wholePiece(factoredLattice(products, this.gate === 'and'))],
    };
    recompose(part);
    // Literals around one part gain nothing from a search of their own.
    this.add(split?.terms[this.gate].length === 1 ? Object.assign(part, { isSettled: true }) : part);
    return { part, literals: support.map((input) => literalCell(input)) };
  }
}

function lazily<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return (): Value => {
    made ??= make();
    return made;
  };
}

/** Splits the shorter cover. `add` gets each new part after its own. Null when it is short, or too long. */
export function splitCover(
  { cover, dualCover }: Covers,
  add: (part: Part) => void,
  options: EngineOptions['parts'],
): Split | null {
  const gate = dualCover && dualCover.length < (cover?.length ?? Infinity) ? 'and' : 'or';
  const cubes = (gate === 'and' ? dualCover : cover) ?? [];
  if (cubes.length <= options.mostGroupCubes || cubes.length > options.mostSplitCubes) return null;
  return new CoverSplitter(gate, add, options).split(cubes.map(cellsOfCube));
}
