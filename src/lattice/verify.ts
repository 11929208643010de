// The verifier floods the lattice from the top on 32 inputs at a time. It shares no code with the search.
import { type BooleanFunction, createFunction } from '../logic/boolean-function.js';
import { emptyTable, getBit, inputWord, lowestBit } from '../logic/truth-table.js';
import { AtlasError } from '../support/atlas-error.js';
import { areaOf, type Lattice } from './lattice.js';

export type Verdict =
  | { readonly valid: true }
  | { readonly valid: false; readonly counterexample: number; readonly expected: boolean };

function checkWellFormed(lattice: Lattice, inputCount: number): void {
  const { rows, cols, cells } = lattice;
  const isSide = (length: number): boolean => Number.isInteger(length) && length > 0;
  if (!isSide(rows) || !isSide(cols) || cells.length !== areaOf(lattice)) {
    throw new AtlasError('BAD_INPUT', `A ${rows}×${cols} lattice cannot have ${cells.length} cells.`);
  }
  if (cells.some((cell) => cell >= 2 + 2 * inputCount)) {
    throw new AtlasError('BAD_INPUT', `The lattice uses an input beyond the function's ${inputCount}.`);
  }
}

/** Returns a function that gives one word of the lattice's truth table. */
function wordEvaluator(lattice: Lattice, inputCount: number): (word: number) => number {
  checkWellFormed(lattice, inputCount);
  const { rows, cols, cells } = lattice;
  // A border of switches that are always off spares the flood its bounds checks.
  const stride = cols + 1;
  const padded = new Uint8Array((rows + 2) * stride);
  for (let row = 0; row < rows; row++)
    padded.set(cells.subarray(row * cols, (row + 1) * cols), (row + 1) * stride);
  const values = new Int32Array(2 + 2 * inputCount);
  const reached = new Int32Array(padded.length);
  const queued = new Uint8Array(padded.length);
  const queue = new Int32Array(padded.length);
  const steps = Int32Array.of(stride, -1, 1, -stride);
  values[1] = -1;

  return (word: number): number => {
    for (let input = 0; input < inputCount; input++) {
      values[2 + 2 * input] = inputWord(input, word);
      values[3 + 2 * input] = ~inputWord(input, word);
    }
    reached.fill(0);
    let tail = 0;
    for (let site = stride; site < stride + cols; site++) {
      reached[site] = values[padded[site]];
      queued[site] = 1;
      queue[tail++] = site;
    }
    let conducts = 0;
    for (let head = 0; head !== tail; head = head + 1 === queue.length ? 0 : head + 1) {
      const site = queue[head];
      queued[site] = 0;
      if (site >= rows * stride) conducts |= reached[site];
      const live = reached[site] & ~conducts;
      for (let side = 0; side < 4 && live !== 0; side++) {
        const next = site + steps[side];
        const gained = live & values[padded[next]] & ~reached[next];
        if (gained === 0) continue;
        reached[next] |= gained;
        if (queued[next]) continue;
        queued[next] = 1;
        queue[tail] = next;
        tail = tail + 1 === queue.length ? 0 : tail + 1;
      }
    }
    return conducts;
  };
}

/** Does the lattice equal the function on every input that it cares about? */
export function verify(lattice: Lattice, fn: BooleanFunction): Verdict {
  const evaluate = wordEvaluator(lattice, fn.inputs.length);
  for (let word = 0; word < fn.care.length; word++) {
    const wrong = fn.care[word] === 0 ? 0 : (evaluate(word) ^ fn.on[word]) & fn.care[word];
    if (wrong === 0) continue;
    const counterexample = word * 32 + lowestBit(wrong);
    return { valid: false, counterexample, expected: getBit(fn.on, counterexample) };
  }
  return { valid: true };
}

/** The fully specified function that the lattice computes, over all the given inputs. */
export function functionOfLattice(lattice: Lattice, inputs: readonly string[]): BooleanFunction {
  const evaluate = wordEvaluator(lattice, inputs.length);
  return createFunction(
    inputs,
    emptyTable(inputs.length).map((_, word) => evaluate(word)),
  );
}
