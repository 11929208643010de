import type { Cone, Product } from '../logic/gate-graph.js';
import { type Primes, unpackCone, type WideFunction } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { deadlineIn } from '../support/deadline.js';
import { type InputSet, type InputSolver, undecided, whereIs, within } from './input-solver.js';

// Covers without a table: ask for a minterm that no product holds yet, and drop its literals for as long as
// the product stays clear of the other set. The effort is counted and not timed, so that results repeat.

const MAX_PRIMES = 2048;
const CONFLICTS_PER_QUESTION = 2000;

/** A question costs the solver's variables and this much more. */
const QUESTION_COST = 150;
export const COVER_EFFORT = 16_000_000;

/** The off-set's cover is often endless, and seldom of use when long. */
const OFF_SET_EFFORT = 5_000_000;

/** Ends a search whose every question is slow, after a second or two. A solver's step costs its variables and 1,000 more. */
const STEP_EFFORT = 600_000_000;

type Ask = (solver: InputSolver, assumptions: readonly number[]) => boolean;

function holds(product: Product, minterm: Product): boolean {
  return product.every((signal) => minterm[signal >> 1] === signal);
}

/** The literals are tried for dropping from last to first. */
function expand(implicant: Product, outside: InputSolver, ask: Ask): Product {
  const isClear = (product: Product): boolean =>
    !ask(
      outside,
      product.map((signal) => outside.literal(signal)),
    );
  const used = (product: Product): Product =>
    product.filter((signal) => outside.sat.failed(outside.literal(signal)));
  if (!isClear(implicant)) throw new Error('The two sets of a cover meet.');
  let prime = used(implicant);
  for (const signal of prime.toReversed()) {
    const shorter = prime.filter((other) => other !== signal);
    if (shorter.length < prime.length && isClear(shorter)) prime = used(shorter);
  }
  return prime.toSorted((a, b) => a - b);
}

function findCover(
  inside: InputSolver,
  outside: InputSolver,
  ask: Ask,
  hints: readonly Product[],
  found: Product[],
): Product[] {
  const witnesses: Product[] = [];
  const negated = (product: Product): number[] => product.map((signal) => -inside.literal(signal));
  const covering = inside.sat.newVariable();
  const uses = new Int32Array(2 * inside.inputCount);
  const addPrimeIn = (hint: Product): boolean => {
    if (!ask(inside, [covering, ...hint.map((signal) => inside.literal(signal))])) return false;
    const minterm = Array.from(
      { length: inside.inputCount },
      (_, input) => 2 * input + Number(!inside.sat.value(inside.input(input))),
    );
    // Literals that earlier products have are kept first, which makes a cover that factors well.
    const prime = expand(
      (hint.length > 0 ? hint : minterm).toSorted((a, b) => uses[b] - uses[a]),
      outside,
      ask,
    );
    for (const signal of prime) uses[signal]++;
    inside.sat.addClause([-covering, ...negated(prime)]);
    witnesses.push(minterm);
    if (found.push(prime) > MAX_PRIMES) throw undecided('its limit of products');
    return true;
  };
  for (const hint of hints) addPrimeIn(hint);
  while (addPrimeIn([]));

  const kept = new Set(found.keys());
  const isUnused = found.map((prime) => {
    const variable = inside.sat.newVariable();
    inside.sat.addClause([-variable, ...negated(prime)]);
    return variable;
  });
  for (const at of [...kept].sort((a, b) => found[b].length - found[a].length)) {
    kept.delete(at);
    const others = [...kept];
    const isNeeded =
      !others.some((other) => holds(found[other], witnesses[at])) ||
      inside.allows(
        [...negated(found[at]).map((literal) => -literal), ...others.map((other) => isUnused[other])],
        CONFLICTS_PER_QUESTION,
      );
    if (isNeeded) kept.add(at);
  }
  return found.filter((_, at) => kept.has(at));
}

/** Primes that cover `inside` and miss `outside`. The hints are products that miss it too. */
export function primeCover(
  inputCount: number,
  inside: InputSet,
  outside: InputSet,
  effort: number,
  hints: readonly Product[] = [],
  seconds: number = Infinity,
): Primes {
  const deadline = deadlineIn(seconds);
  let [spent, stepped] = [0, 0];
  const ask: Ask = (solver, assumptions) => {
    spent += QUESTION_COST + solver.sat.variables;
    if (spent > effort) throw undecided('its limit of effort');
    return solver.allows(assumptions, CONFLICTS_PER_QUESTION, () => {
      stepped += 1000 + solver.sat.variables;
      return stepped > STEP_EFFORT;
    });
  };
  const found: Product[] = [];
  const cover = withinLimits(() =>
    within(
      inputCount,
      [inside],
      (one) => within(inputCount, [outside], (other) => findCover(one, other, ask, hints, found), deadline),
      deadline,
    ),
  );
  return { products: cover ?? found, complete: cover !== null };
}

/** The products of a circuit that is one sum of them, as a PLA's is. */
export function writtenProducts({ inputCount, gates, on }: Cone): readonly Product[] | null {
  const gate = gates[(on >> 1) - inputCount];
  const isSum =
    on % 2 === 0 &&
    gate?.kind === 'or' &&
    gate.products.every((product) => product.every((signal) => signal < 2 * inputCount));
  return isSum ? gate.products : null;
}

const known = new WeakMap<Uint32Array, Required<WideFunction>['primes']>();

/** A don't-care serves one side at most, so that every two products of two complete covers clash. `seconds` is for each. */
export function primesOf(fn: WideFunction, seconds?: number): Required<WideFunction>['primes'] {
  const held = fn.primes ?? known.get(fn.circuit);
  if (held) return held;
  const count = fn.inputs.length;
  const hints = (writtenProducts(unpackCone(fn)) ?? []).toSorted((a, b) => a.length - b.length);
  const on = primeCover(count, whereIs(fn, true), whereIs(fn, false), COVER_EFFORT, hints, seconds);
  const taken: InputSet = (solver) => solver.sat.addClause([solver.sum(on.products)]);
  const off = primeCover(
    count,
    whereIs(fn, false),
    on.complete ? taken : whereIs(fn, true),
    OFF_SET_EFFORT,
    [],
    seconds,
  );
  known.set(fn.circuit, { on, off });
  return { on, off };
}
