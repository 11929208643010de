import { neededLiterals, sensitiveInputs } from '../lattice/bound-facts.js';
import { type Cell, cellsOfCube } from '../lattice/cell.js';
import { type BooleanFunction, isFullySpecified, offSet } from '../logic/boolean-function.js';
import { expandToPrime } from '../logic/cube.js';
import { countOnes, getBit, mintermsOf, popCount } from '../logic/truth-table.js';
import { type Random, randomBelow } from '../support/random.js';
import type { Example } from '../wide/samples.js';
import { BLOCK_SLOTS, BLOCK_WORDS, type Candidate, type Specification } from './specification.js';

/** A check that need not be thorough reads no more blocks than this. */
const SAMPLED_BLOCKS: number = 32;
/** The share of samples that are drawn evenly. Without them, a lattice goes wrong far from the function's boundary. */
const EVEN_SHARE: number = 0.3;

/** With don't-cares, a literal that no flip shows to be needed may be needed all the same. */
function shunnedLiterals(fn: BooleanFunction): Cell[] {
  if (countOnes(fn.care) <= BLOCK_SLOTS || !isFullySpecified(fn)) return [];
  const needed = neededLiterals(fn);
  return cellsOfCube([...Array(2 * fn.inputs.length).keys()]).filter((cell) => !needed.includes(cell));
}

export function tableSpecification(fn: BooleanFunction): Specification {
  const { on, care } = fn;
  const off = offSet(fn);
  const whole = 2 ** fn.inputs.length;
  const blocks = on.length / BLOCK_WORDS;
  const isComplete = countOnes(care) <= BLOCK_SLOTS;
  const exampleAt = (minterm: number): Example => ({ minterm, value: getBit(on, minterm) });

  const counterexamples = (
    candidate: Candidate,
    count: number,
    thorough: boolean,
    random: Random,
  ): Example[] => {
    const found: Example[] = [];
    // An odd step visits every block, and keeps neighbours, whose errors are alike, apart.
    const [start, step] = [randomBelow(random, blocks), randomBelow(random, blocks) | 1];
    const turns = thorough ? blocks : Math.min(blocks, SAMPLED_BLOCKS);
    for (let turn = 0; turn < turns && found.length < count; turn++) {
      const block = (start + turn * step) % blocks;
      const first = block * BLOCK_WORDS;
      const wrong = mintermsOf(
        candidate.tableBlock(block).map((word, at) => (word ^ on[first + at]) & care[first + at]),
      );
      for (let taken = 0; taken * Math.min(blocks, SAMPLED_BLOCKS) < count && wrong.length > 0; taken++)
        found.push(exampleAt(first * 32 + wrong.splice(randomBelow(random, wrong.length), 1)[0]));
    }
    return found;
  };

  let sums: Uint32Array | undefined;
  const sample = (random: Random): Example | null => {
    if (!sums) {
      sums = sensitiveInputs(fn);
      for (let minterm = 0, sum = 0; minterm < whole; minterm++)
        sums[minterm] = sum += popCount(sums[minterm]);
    }
    if (sums[whole - 1] === 0 || random() < EVEN_SHARE) {
      const minterm = randomBelow(random, whole);
      return getBit(care, minterm) ? exampleAt(minterm) : null;
    }
    const drawn = randomBelow(random, sums[whole - 1]);
    let minterm = 0;
    for (let step = whole >> 1; step > 0; step >>= 1) if (sums[minterm + step - 1] <= drawn) minterm += step;
    return exampleAt(minterm);
  };

  return {
    inputCount: fn.inputs.length,
    examples: (isComplete ? mintermsOf(care) : [mintermsOf(on)[0]]).map(exampleAt),
    isComplete,
    shunned: shunnedLiterals(fn),
    sample,
    counterexamples,
    productAround: (minterm, random) =>
      cellsOfCube(expandToPrime(off, { mask: whole - 1, bits: Number(minterm) }, randomBelow(random, whole))),
  };
}
