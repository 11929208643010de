// Reduced ordered binary decision diagrams (Bryant 1986), with the lowest column at the top.

import { AtlasError } from '../support/atlas-error.js';
import { type Algebra, negate } from './algebra.js';
import type { Product } from './gate-graph.js';

/** `apply` recurses once for each input. */
export const MAX_DIAGRAM_INPUTS = 2048;
const MAX_STEPS = 200_000;
const NODE_IDS = 2 * MAX_STEPS;
const LEAF_COLUMN = MAX_DIAGRAM_INPUTS;

type Operation = 'and' | 'or' | 'xor';

/** Throws LIMIT_EXCEEDED when the diagrams grow too large. */
export class Diagrams implements Algebra<number> {
  readonly zero: number = 0;
  readonly one: number = 1;
  readonly nodes: { column: number; low: number; high: number }[] = [0, 1].map((leaf) => ({
    column: LEAF_COLUMN,
    low: leaf,
    high: leaf,
  }));
  private readonly unique: Map<number, number> = new Map();
  private readonly results: Record<Operation, Map<number, number>> = {
    and: new Map(),
    or: new Map(),
    xor: new Map(),
  };
  private steps: number = 0;

  constructor(private readonly maxSteps: number = MAX_STEPS) {}

  /** The columns that these diagrams read. */
  supportOf(roots: readonly number[]): number[] {
    const reached = new Set(roots);
    for (const id of reached) reached.add(this.nodes[id].low).add(this.nodes[id].high);
    return [...new Set([...reached].map((id) => this.nodes[id].column))].filter(
      (column) => column !== LEAF_COLUMN,
    );
  }

  input(column: number): number {
    return this.node(column, 0, 1);
  }

  and(a: number, b: number): number {
    return this.apply('and', a, b);
  }

  or(a: number, b: number): number {
    return this.apply('or', a, b);
  }

  xor(a: number, b: number): number {
    return this.apply('xor', a, b);
  }

  sum(products: readonly Product[]): number {
    const literalOf = (literal: number): number =>
      literal % 2 ? negate(this, this.input(literal >> 1)) : this.input(literal >> 1);
    const productOf = (product: Product): number =>
      product.reduceRight((rest, literal) => this.and(literalOf(literal), rest), 1);
    return products.reduce((sum: number, product) => this.or(sum, productOf(product)), 0);
  }

  isZero(value: number): boolean {
    return value === 0;
  }

  private node(column: number, low: number, high: number): number {
    if (low === high) return low;
    const key = (column * NODE_IDS + low) * NODE_IDS + high;
    if (!this.unique.has(key)) this.unique.set(key, this.nodes.push({ column, low, high }) - 1);
    return this.unique.get(key) as number;
  }

  private apply(operation: Operation, a: number, b: number): number {
    if (a > b) return this.apply(operation, b, a);
    if (a === b) return operation === 'xor' ? 0 : a;
    if (a === 0) return operation === 'and' ? 0 : b;
    if (a === 1 && operation !== 'xor') return operation === 'and' ? b : 1;
    const known = this.results[operation].get(a * NODE_IDS + b);
    if (known !== undefined) return known;
    if (++this.steps > this.maxSteps)
      throw new AtlasError('LIMIT_EXCEEDED', 'The decision diagram is too large.');

    const column = Math.min(this.nodes[a].column, this.nodes[b].column);
    const branch = (id: number, side: 'low' | 'high'): number =>
      this.nodes[id].column === column ? this.nodes[id][side] : id;
    const low = this.apply(operation, branch(a, 'low'), branch(b, 'low'));
    const high = this.apply(operation, branch(a, 'high'), branch(b, 'high'));
    const result = this.node(column, low, high);
    this.results[operation].set(a * NODE_IDS + b, result);
    return result;
  }
}
