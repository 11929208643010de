// A reader describes an output once, in Boolean operations. The description is then run on truth
// tables or, when it mentions too many inputs for those, on decision diagrams.
import { addCube } from '../../logic/cube.js';
import type { Formula } from '../../logic/formula.js';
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

/** A product over a file's columns, in rising order: 2c stands for column c, and 2c + 1 for its negation. */
export type Product = readonly number[];

export interface Algebra<Value> {
  readonly zero: Value;
  readonly one: Value;
  input(column: number): Value;
  and(a: Value, b: Value): Value;
  or(a: Value, b: Value): Value;
  xor(a: Value, b: Value): Value;
  sum(products: readonly Product[]): Value;
  isZero(value: Value): boolean;
}

export interface OnAndCare<Value> {
  readonly on: Value;
  readonly care: Value;
}

export interface ParsedOutput {
  readonly name: string | null;
  /** The columns that its description mentions, in any order. */
  readonly mentioned: (spend: Spend) => Iterable<number>;
  readonly evaluate: <Value>(algebra: Algebra<Value>) => OnAndCare<Value>;
  /** Indexed by column. */
  readonly formula?: Formula;
}

/** An output that the file gives as a table over its first `inputCount` inputs. */
export interface TabulatedOutput {
  readonly name: string | null;
  readonly inputCount: number;
  readonly tables: () => OnAndCare<TruthTable>;
}

export interface ParsedFile {
  readonly inputs: readonly string[];
  readonly outputs: readonly (ParsedOutput | TabulatedOutput)[];
  readonly warnings: string[];
}

export function negate<Value>(algebra: Algebra<Value>, value: Value): Value {
  return algebra.xor(value, algebra.one);
}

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
