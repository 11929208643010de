// How long a 20×20 lattice on 16 inputs takes to verify. The target is under 100 ms.
import { ONE } from '../src/lattice/cell.js';
import { buildLattice } from '../src/lattice/lattice.js';
import { functionOfLattice } from '../src/lattice/verify.js';
import { defaultInputNames } from '../src/logic/boolean-function.js';
import { countOnes } from '../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../src/support/random.js';
import { verify } from '../src/view/view.js';

const SIDE: number = 20;
const INPUTS: number = 16;
const TRIALS: number = 5;
const TARGET_MILLISECONDS: number = 100;

let slowest = 0;
// Floods are slowest when about half of the inputs conduct, which takes a share of constant ones.
for (const ones of [0, 0.2, 0.5]) {
  for (let seed = 1; seed <= TRIALS; seed++) {
    const random = seededRandom(seed);
    const lattice = buildLattice(SIDE, SIDE, () =>
      random() < ones ? ONE : 2 + randomBelow(random, 2 * INPUTS),
    );
    const fn = functionOfLattice(lattice, defaultInputNames(INPUTS));
    const started = performance.now();
    if (!verify(lattice, fn).valid) throw new Error('A lattice differs from its own function.');
    const milliseconds = performance.now() - started;
    slowest = Math.max(slowest, milliseconds);
    const conducting = ((100 * countOnes(fn.on)) / 2 ** INPUTS).toFixed(0);
    console.log(
      `${100 * ones}% ones, seed ${seed}: ${conducting}% of inputs conduct, ${milliseconds.toFixed(1)} ms`,
    );
  }
}
console.log(`Slowest: ${slowest.toFixed(1)} ms, against a target of ${TARGET_MILLISECONDS} ms.`);
if (slowest >= TARGET_MILLISECONDS) process.exitCode = 1;
