import fc from 'fast-check';
import { criticalPath } from '../../src/lattice/critical-path.js';
import { functionOfLattice } from '../../src/lattice/verify.js';
import { createFunction, defaultInputNames } from '../../src/logic/boolean-function.js';
import { countOnes, flipInput, tableOf, xor } from '../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../src/support/random.js';
import './arbitraries.js';

const influence = (fn) =>
  fn.inputs.reduce((sum, _, input) => sum + countOnes(xor(fn.on, flipInput(fn.on, input))), 0);

/**
 * A random lattice mostly computes something trivial, so this one climbs towards a function
 * that depends strongly on its inputs and barely fits.
 */
export function plant({ rows, cols }, inputCount, climbs, random = seededRandom(1)) {
  const inputs = defaultInputNames(inputCount);
  const anyCell = () => randomBelow(random, 2 + 2 * inputCount);
  const score = (cells) => influence(functionOfLattice({ rows, cols, cells }, inputs));
  let cells = new Uint8Array(rows * cols).map(anyCell);
  for (let climb = 0; climb < climbs; climb++) {
    const changed = cells.with(randomBelow(random, cells.length), anyCell());
    if (score(changed) >= score(cells)) cells = changed;
  }
  const lattice = { rows, cols, cells };
  return { lattice, fn: functionOfLattice(lattice, inputs) };
}

/** A shape, and a function that fits it. */
export const plantedLattice = (maxInputs, maxSide, maxArea) =>
  fc
    .noBias(
      fc.record({
        rows: fc.integer({ min: 1, max: maxSide }),
        cols: fc.integer({ min: 1, max: maxSide }),
        inputCount: fc.integer({ min: 2, max: maxInputs }),
        climbs: fc.constantFrom(0, 20, 300),
        dontCares: fc.constantFrom(0, 0, 0.1, 0.5),
        limited: fc.boolean(),
        seed: fc.nat(),
      }),
    )
    .filter(({ rows, cols }) => rows * cols <= maxArea)
    .map(({ rows, cols, inputCount, climbs, dontCares, limited, seed }) => {
      const random = seededRandom(seed);
      const { lattice, fn } = plant({ rows, cols }, inputCount, climbs, random);
      const care = tableOf(inputCount, () => random() >= dontCares);
      return {
        shape: { rows, cols },
        fn: createFunction(fn.inputs, fn.on, care),
        maxDelay: limited ? Math.max(1, criticalPath(lattice).sites.length) : undefined,
      };
    });
