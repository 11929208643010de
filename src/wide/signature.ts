import { Simulator } from '../logic/simulator.js';
import { bitOf, hasDontCares, type WideFunction } from '../logic/wide-function.js';
import { randomBelow, seededRandom } from '../support/random.js';
import { sha256 } from '../support/sha256.js';
import { type InputSolver, whereIs, within } from './input-solver.js';

// A wide function's fingerprint, which is the same whichever gates compute it.

const SIGNED_WORDS = 64;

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
export function signature(fn: WideFunction): string {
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
