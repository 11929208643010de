// Problem 1 of Bernasconi et al. (2019), section 2.1: chain the columns, then the rows, taking the
// pairs that are likeliest to hold equal literals first.
import type { Cell } from '../../lattice/cell.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import type { Freedom } from '../freedom.js';

/** Pairs further apart than this are not weighed, so that a very long lattice stays affordable. */
const MAX_PAIR_DISTANCE: number = 512;

/** Definition 2: the chance that two cells agree when each draws one of its literals. */
export function cellWeight(a: readonly Cell[], b: readonly Cell[]): number {
  let shared = 0;
  for (const literal of a) if (b.includes(literal)) shared++;
  return shared / (a.length * b.length);
}

/** COLUMN-PERMUTE. If time runs out, it chains the pairs weighed so far. */
function chainLines(count: number, weigh: (a: number, b: number) => number, deadline: Deadline): Int32Array {
  const pairs: { a: number; b: number; weight: number }[] = [];
  for (let a = 0; a < count && !isOver(deadline); a++) {
    for (let b = a + 1; b < Math.min(count, a + MAX_PAIR_DISTANCE); b++) {
      const weight = weigh(a, b);
      if (weight > 0) pairs.push({ a, b, weight });
    }
  }
  const chainOf = Array.from({ length: count }, (_, line) => [line]);
  const isEnd = (line: number): boolean => chainOf[line][0] === line || chainOf[line].at(-1) === line;
  for (const { a, b } of pairs.sort((one, other) => other.weight - one.weight)) {
    if (chainOf[a] === chainOf[b] || !isEnd(a) || !isEnd(b)) continue;
    const [chain, other] = [chainOf[a], chainOf[b]];
    if (other[0] !== b) other.reverse();
    const appends = chain.at(-1) === a;
    for (const line of other) {
      if (appends) chain.push(line);
      else chain.unshift(line);
      chainOf[line] = chain;
    }
  }
  return Int32Array.from([...new Set(chainOf)].flat());
}

export function permuteLines(
  { lattice: { rows, cols }, choices }: Freedom,
  deadline: Deadline,
): { rowOrder: Int32Array; colOrder: Int32Array } {
  const weigh = (a: number, b: number, step: number, length: number): number => {
    let weight = 0;
    for (let at = 0; at < length * step; at += step) weight += cellWeight(choices[a + at], choices[b + at]);
    return weight;
  };
  return {
    colOrder: chainLines(cols, (a, b) => weigh(a, b, cols, rows), deadline),
    rowOrder: chainLines(rows, (a, b) => weigh(a * cols, b * cols, 1, cols), deadline),
  };
}
