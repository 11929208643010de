// What is best, what was best in its day, and what nothing beats. Less is better, and of equals the first stands.

export type Measure<Item> = (item: Item) => number;
/** Each later measure settles the ties of those before it. */
export type Ranking<Item> = readonly Measure<Item>[];

export function compareBy<Item>(ranking: Ranking<Item>): (a: Item, b: Item) => number {
  return (a, b): number => {
    const deciding = ranking.find((measure) => measure(a) !== measure(b));
    return deciding ? deciding(a) - deciding(b) : 0;
  };
}

/** Those that beat all before them. */
export function historyOf<Item>(items: Iterable<Item>, ranking: Ranking<NoInfer<Item>>): Item[] {
  const [compare, kept]: [(a: Item, b: Item) => number, Item[]] = [compareBy(ranking), []];
  for (const item of items)
    if (kept.length === 0 || compare(item, kept[kept.length - 1]) < 0) kept.push(item);
  return kept;
}

export function bestOf<Item>(items: Iterable<Item>, ranking: Ranking<NoInfer<Item>>): Item | undefined {
  return historyOf(items, ranking).at(-1);
}

/** The first of least cost. There must be one. */
export function leastBy<Item>(items: readonly Item[], cost: Measure<Item>): Item {
  const costs = items.map((item) => cost(item));
  return items[costs.reduce((best, other, at) => (other < costs[best] ? at : best), 0)];
}

/** The Pareto front: those that no other matches in both measures, from the least of the first up. */
export function frontOf<Item>(items: readonly Item[], ranking: Ranking<NoInfer<Item>>): Item[] {
  return historyOf(items.toSorted(compareBy(ranking)), ranking.slice(1));
}
