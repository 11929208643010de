// TROADES's split (Aksoy et al. 2021, section V-B): two halves of the products, each sharing as much as it can.
// The paper gives the aim and no method. We split on the best input, then swap products while that helps.
import type { Cover, Cube } from '../../logic/cube.js';
import { TUNING } from '../published/options.js';
import { sharedLiteralCount } from '../published/product-pair.js';

type Halves = [Cube[], Cube[]];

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
function swapOnce([left, right]: Halves): boolean {
  const pull = (product: Cube, side: Cover): number =>
    side.reduce((sum, other) => (other === product ? sum : sum + sharedLiteralCount(product, other)), 0);
  const leftGains = left.map((product) => pull(product, right) - pull(product, left));
  const rightGains = right.map((product) => pull(product, left) - pull(product, right));
  for (const [i, product] of left.entries()) {
    const j = right.findIndex(
      (other, at) => leftGains[i] + rightGains[at] > 2 * sharedLiteralCount(product, other),
    );
    if (j < 0) continue;
    [left[i], right[j]] = [right[j], product];
    return true;
  }
  return false;
}

export function halveCover(cover: Cover, inputCount: number): Halves {
  const score = (halves: Halves): number => sharing(halves[0], inputCount) + sharing(halves[1], inputCount);
  const halves = Array.from({ length: inputCount }, (_, input) => splitOn(cover, input)).reduce(
    (best, other) => (score(other) > score(best) ? other : best),
  );
  while (cover.length <= TUNING.maxProductsSwapped && swapOnce(halves));
  return halves;
}
