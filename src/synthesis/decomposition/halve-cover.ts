// TROADES's split (Aksoy et al. 2021, section V-B): two halves of the products, each sharing as much as it can.
// The paper gives the aim and no method. We split on an input, then swap products while that helps.
import type { Cover, Cube } from '../../logic/cube.js';
import { popCount } from '../../logic/truth-table.js';
import { TUNING } from '../published/options.js';
import { sharedLiteralCount } from '../published/product-pair.js';

export type Halves = [Cube[], Cube[]];
type Affinity = (left: Cube, right: Cube) => number;

const sharedVariableCount: Affinity = (left, right) => popCount(left.mask & right.mask);

/** The literals in common, summed over every two products. */
function sharing(cover: Cover, inputCount: number): number {
  const uses = new Int32Array(2 * inputCount);
  let pairs = 0;
  for (const { mask, bits } of cover) {
    for (let input = 0; input < inputCount; input++)
      if ((mask >>> input) & 1) pairs += uses[2 * input + ((bits >>> input) & 1)]++;
  }
  return pairs;
}

function splitOn(cover: Cover, input: number): Halves {
  const side = ({ mask, bits }: Cube): number => 2 * ((bits >>> input) & 1) - ((mask >>> input) & 1);
  const sorted = cover.toSorted((a, b) => side(a) - side(b));
  return [sorted.slice(0, cover.length >> 1), sorted.slice(cover.length >> 1)];
}

/** Makes the first swap that raises the sharing, if there is one. */
function swapOnce([left, right]: Halves, affinity: Affinity): boolean {
  const pull = (product: Cube, side: Cover): number =>
    side.reduce((sum, other) => (other === product ? sum : sum + affinity(product, other)), 0);
  const leftGains = left.map((product) => pull(product, right) - pull(product, left));
  const rightGains = right.map((product) => pull(product, left) - pull(product, right));
  for (const [i, product] of left.entries()) {
    const j = right.findIndex((other, at) => leftGains[i] + rightGains[at] > 2 * affinity(product, other));
    if (j < 0) continue;
    [left[i], right[j]] = [right[j], product];
    return true;
  }
  return false;
}

function swapped([left, right]: Halves, affinity: Affinity): Halves {
  const halves: Halves = [[...left], [...right]];
  while (swapOnce(halves, affinity));
  return halves;
}

/** Splits that no swap improves, in shared literals or in shared variables. Those sharing most literals come first. */
export function halvings(cover: Cover, inputCount: number): Halves[] {
  const score = (halves: Halves): number => sharing(halves[0], inputCount) + sharing(halves[1], inputCount);
  const ranked = (splits: Halves[]): Halves[] => splits.sort((a, b) => score(b) - score(a));
  const starts = ranked(Array.from({ length: inputCount }, (_, input) => splitOn(cover, input)));
  if (cover.length > TUNING.maxProductsSwapped) return starts.slice(0, 1);
  const splits = (cover.length > TUNING.maxProductsCompared ? starts.slice(0, 1) : starts).flatMap((start) =>
    [sharedLiteralCount, sharedVariableCount].map((affinity) => swapped(start, affinity)),
  );
  const keyOf = ([left]: Halves): string => cover.map((product) => Number(left.includes(product))).join('');
  return ranked([...new Map(splits.map((halves) => [keyOf(halves), halves])).values()]);
}
