import { constantValue, isFullySpecified } from '../logic/boolean-function.js';
import type { AnyCover } from '../logic/cube.js';
import { fingerprint } from '../logic/fingerprint.js';
import { isopPair } from '../logic/isop.js';
import { inverted } from '../logic/network.js';
import { Simulator } from '../logic/simulator.js';
import type { AnyFunction, WideFunction } from '../logic/wide-function.js';
import { bitOf, CARES_EVERYWHERE, isWide } from '../logic/wide-function.js';
import { AtlasError } from '../support/atlas-error.js';
import { randomBelow, seededRandom } from '../support/random.js';
import { sha256 } from '../support/sha256.js';
import { type InputSolver, whereIs, within } from './input-solver.js';
import { primesOf } from './primes.js';

// What is asked alike of a table and of a circuit.

const SIGNED_WORDS = 64;

export function hasDontCares(fn: AnyFunction): boolean {
  return isWide(fn) ? fn.circuit[1] !== CARES_EVERYWHERE : !isFullySpecified(fn);
}

/** The constant that agrees with the function wherever it cares, if there is one. */
export function constantOf(fn: AnyFunction): boolean | null {
  if (!isWide(fn)) return constantValue(fn);
  if (!hasDontCares(fn)) return null;
  return (
    [false, true].find(
      (value) => !within(fn.inputs.length, [whereIs(fn, !value)], (solver) => solver.allows()),
    ) ?? null
  );
}

/** The solution that keeps the lowest inputs at `preferred` for longest. */
function extremeMinterm(solver: InputSolver, preferred: boolean): bigint | null {
  if (!solver.allows()) return null;
  let minterm = solver.minterm();
  const fixed: number[] = [];
  for (let input = 0; input < solver.inputCount; input++) {
    const literal = solver.literal(2 * input + Number(!preferred));
    if (bitOf(minterm, input) !== preferred && solver.allows([...fixed, literal])) minterm = solver.minterm();
    fixed.push(bitOf(minterm, input) === preferred ? literal : -literal);
  }
  return minterm;
}

/** Its values at fixed minterms, and around the first and the last of each value, which tell sparse functions apart. */
function signature(fn: WideFunction): string {
  const count = fn.inputs.length;
  const simulator = new Simulator(count, fn.circuit);
  const random = seededRandom(count);
  const values = Array.from({ length: SIGNED_WORDS }, () => {
    for (let input = 0; input < count; input++) simulator.nodes[input] = randomBelow(random, 2 ** 32);
    simulator.run();
    return [simulator.on, simulator.care];
  });
  const extremes = [false, true].flatMap((value) =>
    within(count, [whereIs(fn, value)], (solver) =>
      [false, true].map((preferred) => extremeMinterm(solver, preferred)),
    ),
  );
  const around = extremes.map(
    (minterm) => minterm !== null && [String(minterm), simulator.valuesAround(minterm)],
  );
  return sha256(JSON.stringify([count, hasDontCares(fn), values, around]));
}

/** SHA-256 in hex. Equal functions have the same. Two wide ones that do are only likely to be equal. */
export function fingerprintOf(fn: AnyFunction): string {
  return isWide(fn) ? signature(fn) : fingerprint(fn);
}

/** Functions that have the same are surely equal. One wide function has another for each circuit that computes it. */
export function contentHash(fn: AnyFunction): string {
  return isWide(fn) ? sha256('circuit', `${fn.inputs.length}:${fn.circuit.join()}`) : fingerprint(fn);
}

/** As `isopPair` gives them. A wide function's are null when they are too long to find. */
export interface Covers {
  readonly cover: AnyCover | null;
  readonly dualCover: AnyCover | null;
}

export function coversOf(fn: AnyFunction): Covers {
  if (!isWide(fn)) return isopPair(fn);
  const { on, off } = primesOf(fn);
  return {
    cover: on.complete ? on.products : null,
    dualCover: off.complete ? off.products.map((product) => product.map(inverted)) : null,
  };
}

export function requireCover(cover: AnyCover | null, whose: string = 'the function'): AnyCover {
  if (cover) return cover;
  throw new AtlasError('LIMIT_EXCEEDED', `The ISOP of ${whose} has too many products to find.`);
}
