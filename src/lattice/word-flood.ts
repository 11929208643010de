import { inputWord } from '../logic/truth-table.js';
import type { Lattice } from './lattice.js';
import type { Region } from './series-parallel.js';

/** Returns a function that floods a region from its top on 32 inputs at once: one word of its truth table. */
export function wordFlood(
  lattice: Lattice,
  { top, bottom, left, right }: Region,
  inputCount: number,
): (word: number) => number {
  const [rows, cols] = [bottom - top, right - left];
  // A border of switches that are always off spares the flood its bounds checks.
  const stride = cols + 1;
  const padded = new Uint8Array((rows + 2) * stride);
  for (let row = 0; row < rows; row++) {
    const first = (top + row) * lattice.cols + left;
    padded.set(lattice.cells.subarray(first, first + cols), (row + 1) * stride);
  }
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
