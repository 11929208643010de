import { type Random, randomBelow } from './random.js';

/** In place. */
export function shuffle<Item>(items: Item[], random: Random): Item[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = randomBelow(random, last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
