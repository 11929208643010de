import { type Random, randomBelow } from '../../support/random.js';

export function shuffle(items: number[], random: Random): number[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = randomBelow(random, last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
