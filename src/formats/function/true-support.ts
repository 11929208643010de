// The inputs that a wide description truly depends on are those in its reduced ordered binary
// decision diagram (Bryant 1986).

import type { Product } from '../../logic/network.js';
import { READ_LIMITS, type Spend } from '../limits.js';
import { type Algebra, negate, type OnAndCare } from './algebra.js';

/** A step hashes twice, which takes about as long as this many truth-table words. */
const WORK_PER_STEP = 40;
/** `apply` recurses once for each input. */
const MOST_INPUTS = 2048;
const NODE_IDS = READ_LIMITS.supportSteps + 2 * MOST_INPUTS;
const LEAF_COLUMN = READ_LIMITS.declaredInputs;

/** A file's first intricate outputs use up these steps, and each later one still gets a few. */
const [SHARED_STEPS, LEAST_STEPS] = [10 * READ_LIMITS.supportSteps, 5000];

class OutOfSteps extends Error {}

type Operation = 'and' | 'or' | 'xor';

class Diagrams implements Algebra<number> {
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
  steps: number = 0;

  constructor(
    private readonly spend: Spend,
    private readonly maxSteps: number,
  ) {}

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
    this.spend(WORK_PER_STEP / 4);
    if (low === high) return low;
    const key = (column * NODE_IDS + low) * NODE_IDS + high;
    if (!this.unique.has(key)) this.unique.set(key, this.nodes.push({ column, low, high }) - 1);
    return this.unique.get(key) as number;
  }

  private apply(operation: Operation, a: number, b: number): number {
    this.spend(4);
    if (a > b) return this.apply(operation, b, a);
    if (a === b) return operation === 'xor' ? 0 : a;
    if (a === 0) return operation === 'and' ? 0 : b;
    if (a === 1 && operation !== 'xor') return operation === 'and' ? b : 1;
    const known = this.results[operation].get(a * NODE_IDS + b);
    if (known !== undefined) return known;
    if (++this.steps > this.maxSteps) throw new OutOfSteps();
    this.spend(WORK_PER_STEP);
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

type Evaluate = (algebra: Algebra<number>) => OnAndCare<number>;

function supportIn(diagrams: Diagrams, evaluate: Evaluate): number[] | null {
  try {
    const { on, care } = evaluate(diagrams);
    const reached = new Set([diagrams.and(on, care), care]);
    for (const id of reached) reached.add(diagrams.nodes[id].low).add(diagrams.nodes[id].high);
    const columns = new Set([...reached].map((id) => diagrams.nodes[id].column));
    return [...columns].filter((column) => column !== LEAF_COLUMN).sort((a, b) => a - b);
  } catch (error) {
    if (error instanceof OutOfSteps) return null;
    throw error;
  }
}

/** The columns that an output depends on, in order. Null when its diagram grows too large to tell. */
export type FindSupport = (evaluate: Evaluate, wiredCount: number) => number[] | null;

/** For the outputs of one file. */
export function supportFinder(spend: Spend): FindSupport {
  let stepsLeft = SHARED_STEPS;
  return (evaluate: Evaluate, wiredCount: number): number[] | null => {
    if (wiredCount > MOST_INPUTS) return null;
    const diagrams = new Diagrams(
      spend,
      Math.max(LEAST_STEPS, Math.min(stepsLeft, READ_LIMITS.supportSteps)),
    );
    const support = supportIn(diagrams, evaluate);
    stepsLeft -= diagrams.steps;
    return support;
  };
}
