import { type Algebra, evaluateCone, type OnAndCare } from '../logic/algebra.js';
import type { Cone, Product, Signal } from '../logic/gate-graph.js';
import { mintermWhere, unpackCone, type WideFunction } from '../logic/wide-function.js';
import { newVariables } from '../sat/clause-sink.js';
import { SatSolver } from '../sat/solver.js';
import { AtlasError, type ErrorDetails } from '../support/atlas-error.js';
import { type Deadline, deadlineIn, isOver } from '../support/deadline.js';
import { limitOf, limitVariable } from '../support/host-limits.js';

// Questions about all inputs at once. A set of minterms is clauses over a solver's variables for the inputs.

/** Most formulas here are easy, and are solved many times over. */
const OPTIONS = { lucky: false, walk: false } as const;

/** Narrows a solver's solutions to some minterms. */
export type InputSet = (solver: InputSolver) => void;

/** The details of an error that may not come again with more time, or on a calmer machine. */
export const UNDECIDED: ErrorDetails = { verdict: 'unknown' };

/** `limit` says what ran out, and how to raise it. */
export function undecided(limit: string): AtlasError {
  const message = `The answer is unknown: the SAT solver passed ${limit}.`;
  return new AtlasError('LIMIT_EXCEEDED', message, UNDECIDED);
}

/** Its values are literals, each true exactly where the value is 1. Input i is variable i + 1. */
export class InputSolver implements Algebra<number> {
  readonly sat: SatSolver = new SatSolver({ options: OPTIONS });
  readonly one: number;
  readonly zero: number;
  /** Equal gates are one variable, so that two circuits that are built alike are equal at sight. */
  private readonly gates: Map<string, number> = new Map();

  constructor(
    readonly inputCount: number,
    private readonly deadline: Deadline,
  ) {
    for (const variable of newVariables(this.sat, inputCount)) this.sat.freeze(variable);
    this.one = this.sat.newVariable();
    this.zero = -this.one;
    this.sat.addClause([this.one]);
  }

  input(column: number): number {
    return column + 1;
  }

  literal(signal: Signal): number {
    return signal & 1 ? -this.input(signal >> 1) : this.input(signal >> 1);
  }

  and(a: number, b: number): number {
    return this.all([a, b]);
  }

  or(a: number, b: number): number {
    return -this.all([-a, -b]);
  }

  xor(a: number, b: number): number {
    if (a < 0 || b < 0) return Math.sign(a * b) * this.xor(Math.abs(a), Math.abs(b));
    if (a === b) return this.zero;
    if (a === this.one || b === this.one) return this.one - a - b;
    return this.gate(`${Math.min(a, b)}^${Math.max(a, b)}`, (gate) => [
      [-gate, a, b],
      [-gate, -a, -b],
      [gate, -a, b],
      [gate, a, -b],
    ]);
  }

  sum(products: readonly Product[]): number {
    return -this.all(products.map((product) => -this.all(product.map((signal) => this.literal(signal)))));
  }

  isZero(value: number): boolean {
    return !this.allows([value]);
  }

  all(literals: readonly number[]): number {
    const factors = [...new Set(literals)].filter((literal) => literal !== this.one).sort((a, b) => a - b);
    if (factors.includes(this.zero)) return this.zero;
    if (factors.length <= 1) return factors[0] ?? this.one;
    return this.gate(factors.join(), (gate) => [
      [gate, ...factors.map((factor) => -factor)],
      ...factors.map((factor) => [-gate, factor]),
    ]);
  }

  /** Is there a solution with these literals true? Throws LIMIT_EXCEEDED when that stays unknown. */
  allows(assumptions: readonly number[] = [], conflicts?: number, until?: () => boolean): boolean {
    const answer = this.sat.solve({ assumptions, conflicts, until, deadline: this.deadline });
    if (answer !== 'unknown') return answer === 'sat';
    if (this.sat.exhausted) throw undecided('its limit of memory');
    const raise = `Raise it with --seconds where the command has that, or else ${limitVariable('satSeconds')}`;
    throw undecided(isOver(this.deadline) ? `its time limit. ${raise}` : 'its limit of effort');
  }

  /** After `allows` said yes. */
  minterm(): bigint {
    return mintermWhere(this.inputCount, (input) => this.sat.value(this.input(input)));
  }

  private gate(key: string, clauses: (gate: number) => number[][]): number {
    const known = this.gates.get(key);
    if (known) return known;
    const gate = this.sat.newVariable();
    for (const clause of clauses(gate)) this.sat.addClause(clause);
    this.gates.set(key, gate);
    return gate;
  }
}

/** Runs `work` with a solver whose solutions are the minterms in all the sets, and frees it afterwards. */
export function within<Result>(
  inputCount: number,
  sets: readonly InputSet[],
  work: (solver: InputSolver) => Result,
  deadline: Deadline = deadlineIn(limitOf('satSeconds')),
): Result {
  const solver = new InputSolver(inputCount, deadline);
  try {
    for (const narrow of sets) narrow(solver);
    return work(solver);
  } finally {
    solver.sat.dispose();
  }
}

/** `on` lies inside `care`. */
export function literalsOf(cone: Cone, solver: InputSolver): OnAndCare<number> {
  const { on, care } = evaluateCone(cone, solver);
  return { on: solver.and(on, care), care };
}

/** The on-set or the off-set. */
export function whereIs(fn: WideFunction, value: boolean): InputSet {
  return (solver): void => {
    const { on, care } = literalsOf(unpackCone(fn), solver);
    solver.sat.addClause([care]);
    solver.sat.addClause([value ? on : -on]);
  };
}

/** Have the two the same on-set and the same care set? Names play no part. */
export function areEqual(a: Cone, b: Cone): boolean {
  if (a.inputCount !== b.inputCount) return false;
  return within(a.inputCount, [], (solver) => {
    const [first, second] = [a, b].map((cone) => literalsOf(cone, solver));
    return (
      solver.isZero(solver.xor(first.on, second.on)) && solver.isZero(solver.xor(first.care, second.care))
    );
  });
}
