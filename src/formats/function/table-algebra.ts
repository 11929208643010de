import type { Algebra } from '../../logic/algebra.js';
import { addCube } from '../../logic/cube.js';
import type { Product } from '../../logic/gate-graph.js';
import {
  and,
  emptyTable,
  fullTable,
  inputTable,
  isEmpty,
  or,
  popCount,
  type TruthTable,
  wordCount,
  xor,
} from '../../logic/truth-table.js';
import type { Spend } from '../limits.js';

/** Truth tables over the given columns, with every other column held at 0. */
export function tableAlgebra(columns: readonly number[], spend: Spend): Algebra<TruthTable> {
  const count = columns.length;
  const words = wordCount(count);
  const inputOfColumn = new Map(columns.map((column, input) => [column, input]));
  const inputs: TruthTable[] = [];
  const zero = emptyTable(count);
  const charged =
    (operation: typeof and): typeof and =>
    (a, b) => {
      spend(2 * words + 40);
      return operation(a, b);
    };
  const addProduct = (table: TruthTable, product: Product): void => {
    let [mask, bits] = [0, 0];
    spend(product.length * 4);
    for (const literal of product) {
      const input = inputOfColumn.get(literal >> 1);
      if (input === undefined && literal % 2 === 0) return;
      if (input === undefined) continue;
      mask |= 1 << input;
      bits |= (1 - (literal % 2)) << input;
    }
    spend(1 + (words >> popCount(mask >>> 5)));
    addCube(table, count, { mask, bits });
  };
  return {
    zero,
    one: fullTable(count),
    input: (column: number): TruthTable => {
      const input = inputOfColumn.get(column);
      if (input === undefined) return zero;
      inputs[input] ??= inputTable(count, input);
      return inputs[input];
    },
    and: charged(and),
    or: charged(or),
    xor: charged(xor),
    sum: (products: readonly Product[]): TruthTable => {
      spend(words);
      const table = emptyTable(count);
      for (const product of products) addProduct(table, product);
      return table;
    },
    isZero: isEmpty,
  };
}
