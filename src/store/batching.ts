import DataLoader from 'dataloader';
import { groupBy } from '../support/group-by.js';

type Fetch<Key, Row> = (keys: Key[]) => Promise<Row[]>;

/** Loads the rows that have a key in that column. */
export function manyLoader<Key, Row>(fetch: Fetch<Key, Row>, column: keyof Row): DataLoader<Key, Row[]> {
  return new DataLoader(async (keys) => {
    const groups = groupBy(await fetch([...keys]), (row): unknown => row[column]);
    return keys.map((key) => groups.get(key) ?? []);
  });
}

/** Loads the one row that has a key, or null. */
export function optionalLoader<Key, Row>(
  fetch: Fetch<Key, Row>,
  column: keyof Row,
  options?: DataLoader.Options<Key, Row | null>,
): DataLoader<Key, Row | null> {
  return new DataLoader(async (keys) => {
    const rows = new Map((await fetch([...keys])).map((row) => [row[column] as unknown, row]));
    return keys.map((key) => rows.get(key) ?? null);
  }, options);
}

/** For keys that come from other rows. Nothing is ever deleted, so each has its row. */
export function rowLoader<Key, Row>(fetch: Fetch<Key, Row>, column: keyof Row): DataLoader<Key, Row> {
  return optionalLoader(fetch, column) as DataLoader<Key, Row>;
}
