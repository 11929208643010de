import {
  and,
  andNot,
  cofactorTable,
  flipInput,
  fullTable,
  getBit,
  isEmpty,
  popCount,
  type TruthTable,
  tableOf,
  tablesEqual,
} from './truth-table.js';

/** The most inputs that a function may truly depend on. */
export const MAX_INPUTS = 20;

/** A single-output function with don't-cares. `on` lies inside `care`. */
export interface BooleanFunction {
  readonly inputs: readonly string[];
  readonly on: TruthTable;
  readonly care: TruthTable;
}

/** From its truth table. Without `care`, every minterm is cared for. */
export function createFunction(
  inputs: readonly string[],
  on: TruthTable,
  care: TruthTable = fullTable(inputs.length),
): BooleanFunction {
  return { inputs, on: and(on, care), care };
}

export function defaultInputNames(count: number): string[] {
  return Array.from({ length: count }, (_, input) => `x${input}`);
}

export function offSet(fn: BooleanFunction): TruthTable {
  return andNot(fn.care, fn.on);
}

/** Null at a don't-care. */
export function valueAt(fn: BooleanFunction, minterm: number): boolean | null {
  return getBit(fn.care, minterm) ? getBit(fn.on, minterm) : null;
}

export function isFullySpecified(fn: BooleanFunction): boolean {
  return tablesEqual(fn.care, fullTable(fn.inputs.length));
}

/** The constant that agrees with the function wherever it cares, if there is one. */
export function constantValue(fn: BooleanFunction): boolean | null {
  if (isEmpty(fn.on)) return false;
  return tablesEqual(fn.on, fn.care) ? true : null;
}

/** ¬f, with the same don't-cares. */
export function complement(fn: BooleanFunction): BooleanFunction {
  return { ...fn, on: offSet(fn) };
}

/** The dual, ¬f(¬x). */
export function dual(fn: BooleanFunction): BooleanFunction {
  const flipAll = (table: TruthTable): TruthTable =>
    fn.inputs.reduce((flipped, _, input) => flipInput(flipped, input), table);
  return { inputs: fn.inputs, on: flipAll(offSet(fn)), care: flipAll(fn.care) };
}

/** The function with one input held at a value. It keeps its inputs. */
export function cofactor(fn: BooleanFunction, input: number, value: boolean): BooleanFunction {
  return { ...fn, on: cofactorTable(fn.on, input, value), care: cofactorTable(fn.care, input, value) };
}

/** The inputs that the on-set or the care set depends on. */
export function supportOf(fn: BooleanFunction): number[] {
  const dependsOn = (table: TruthTable, input: number): boolean =>
    !tablesEqual(table, flipInput(table, input));
  return [...fn.inputs.keys()].filter((input) => dependsOn(fn.on, input) || dependsOn(fn.care, input));
}

/** The function over its true support. Its input i is input `supportOf(fn)[i]` of the original. */
export function shrinkToSupport(fn: BooleanFunction): BooleanFunction {
  const support = supportOf(fn);
  if (support.length === fn.inputs.length) return fn;
  const original = new Uint32Array(1 << support.length);
  for (const [bit, input] of support.entries()) {
    for (let low = 0; low < 1 << bit; low++) original[low | (1 << bit)] = original[low] | (1 << input);
  }
  const shrink = (table: TruthTable): TruthTable =>
    tableOf(support.length, (minterm) => getBit(table, original[minterm]));
  return { inputs: support.map((input) => fn.inputs[input]), on: shrink(fn.on), care: shrink(fn.care) };
}

/** A function that reads only how many of its inputs are true. */
export function countingFunction(
  inputs: readonly string[],
  holds: (ones: number) => boolean,
): BooleanFunction {
  const on = tableOf(inputs.length, (minterm) => holds(popCount(minterm)));
  return createFunction(inputs, on);
}
