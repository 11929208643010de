// For functions whose covers are huge but regular, such as parity and majority. Fixing the upper half of the
// inputs leaves only a few different functions of the lower half, so f is the OR over those of
// "the upper half leaves at least this" AND "this". Both factors are halved in turn.
import {
  type BooleanFunction,
  constantValue,
  createFunction,
  defaultInputNames,
  dual,
} from '../logic/boolean-function.js';
import { cofactorsOver } from '../logic/cofactors.js';
import { minatoMorreale } from '../logic/minato-morreale.js';
import { andNot, isEmpty, type TruthTable, tableOf } from '../logic/truth-table.js';
import { literalCell } from './cell.js';
import { dualProductLattice } from './dual-product.js';
import { joinLattices } from './formula-lattice.js';
import { areaOf, type Lattice, substituteInputs } from './lattice.js';

/** Enough for every symmetric function. With many more, the covers do better. */
const MAX_COFACTORS: number = 16;
const MAX_LEAF_INPUTS: number = 3;

/** Null when the function has too many cofactors. Don't-cares count as 0. */
export function halvedLattice(whole: BooleanFunction): Lattice | null {
  const built = new Map<string, Lattice>();

  const smallest = (table: TruthTable, count: number): Lattice => {
    const key = `${count}:${table.join()}`;
    const known = built.get(key);
    if (known) return known;
    const fn = createFunction(defaultInputNames(count), table);
    const pair = { cover: minatoMorreale(fn), dualCover: minatoMorreale(dual(fn)) };
    const halved = constantValue(fn) === null ? halve(table, count) : null;
    const lattice =
      halved && areaOf(halved) < pair.cover.length * pair.dualCover.length
        ? halved
        : dualProductLattice(pair);
    built.set(key, lattice);
    return lattice;
  };

  const halve = (table: TruthTable, count: number): Lattice | null => {
    const low = count >> 1;
    const high = count - low;
    const upper = Array.from({ length: high }, (_, input) => low + input);
    const cofactors = count > MAX_LEAF_INPUTS && cofactorsOver(table, count, upper, MAX_COFACTORS);
    if (!cofactors) return null;
    const { distinct, left } = cofactors;
    const highInputs = upper.map((input) => literalCell(input));
    const term = (cofactor: TruthTable): Lattice => {
      const includes = distinct.map((other) => isEmpty(andNot(cofactor, other)));
      const selector = smallest(
        tableOf(high, (setting) => includes[left[setting]]),
        high,
      );
      return joinLattices('and', [substituteInputs(selector, highInputs), smallest(cofactor, low)]);
    };
    return joinLattices('or', distinct.filter((cofactor) => !isEmpty(cofactor)).map(term));
  };
  return halve(whole.on, whole.inputs.length);
}
