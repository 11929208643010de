/** Enough to keep every worker thread busy, while other requests still get their turn between ours. */
const AT_ONCE = 4;

/** `Promise.all` over a map, a few at a time. After a failure it starts no more. */
export async function mapLimited<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Promise<Result>,
  atOnce: number = AT_ONCE,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      for (let at = next++; at < items.length; at = next++) results[at] = await map(items[at]);
    } finally {
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return results;
}
