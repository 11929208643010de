// A cone can be evaluated on truth tables, on decision diagrams, or on a solver's variables.
import type { Cone, Gate, Product, Signal } from './gate-graph.js';

export interface Algebra<Value> {
  readonly zero: Value;
  readonly one: Value;
  input(column: number): Value;
  and(a: Value, b: Value): Value;
  or(a: Value, b: Value): Value;
  xor(a: Value, b: Value): Value;
  /** The products are over inputs alone. */
  sum(products: readonly Product[]): Value;
  isZero(value: Value): boolean;
}

export interface OnAndCare<Value> {
  readonly on: Value;
  readonly care: Value;
}

export function negate<Value>(algebra: Algebra<Value>, value: Value): Value {
  return algebra.xor(value, algebra.one);
}

export function evaluateCone<Value>(cone: Cone, algebra: Algebra<Value>): OnAndCare<Value> {
  const { inputCount, gates, on, care } = cone;
  const isOnInputs = (product: Product): boolean => (product.at(-1) ?? -1) < 2 * inputCount;
  // A value is dropped after its last use, since a table may take 128 KiB.
  const lastReader = new Int32Array(gates.length);
  const eachGateRead = ({ products }: Gate, visit: (gate: number) => void): void => {
    for (const product of products)
      for (const signal of product) if (signal >= 2 * inputCount) visit((signal >> 1) - inputCount);
  };
  for (const [at, gate] of gates.entries()) eachGateRead(gate, (read) => lastReader.fill(at, read, read + 1));
  eachGateRead({ kind: 'or', products: [[on, care]] }, (read) => lastReader.fill(-1, read, read + 1));
  const values = new Map<number, Value>();
  const signalValue = (signal: Signal): Value => {
    const value = values.get((signal >> 1) - inputCount) ?? algebra.input(signal >> 1);
    return signal & 1 ? negate(algebra, value) : value;
  };
  const productValue = (product: Product): Value =>
    isOnInputs(product)
      ? algebra.sum([product])
      : product
          .slice(0, -1)
          .reduceRight(
            (value, signal) => algebra.and(signalValue(signal), value),
            signalValue(product[product.length - 1]),
          );
  for (const [at, gate] of gates.entries()) {
    // Products of inputs are far quicker to add up cube by cube.
    const isCube = (product: Product): boolean => gate.kind === 'or' && isOnInputs(product);
    const cubes = gate.products.filter(isCube);
    let sum = cubes.length > 0 ? algebra.sum(cubes) : null;
    for (const product of gate.products.filter((each) => !isCube(each)))
      sum = sum === null ? productValue(product) : algebra[gate.kind](sum, productValue(product));
    values.set(at, sum ?? algebra.zero);
    eachGateRead(gate, (read) => lastReader[read] === at && values.delete(read));
  }
  return { on: signalValue(on), care: signalValue(care) };
}
