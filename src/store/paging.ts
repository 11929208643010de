// Keyset paging: a cursor holds the last item's sort key, so pages neither skip nor repeat as rows arrive.
import { badInput, checkAtMost } from '../support/atlas-error.js';

export const MAX_PAGE_SIZE = 1000;
const MAX_INT = 2 ** 31 - 1;

export type SortKey = readonly (string | number)[];

export interface PageRequest {
  readonly first: number;
  readonly after?: string | null;
}

export interface Page<Item> {
  readonly nodes: Item[];
  /** Counted only if asked for. */
  readonly totalCount: () => Promise<number>;
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export interface PageSource<Item, Key extends SortKey> {
  /** A key of the right types, to check cursors against. */
  readonly sample: Key;
  readonly keyOf: (item: Item) => Key;
  readonly fetch: (after: Key | undefined, take: number) => Promise<Item[]>;
  readonly count: () => Promise<number>;
}

export function checkPageSize(first: number): number {
  if (first < 0) throw badInput('`first` cannot be negative.');
  checkAtMost(first, MAX_PAGE_SIZE, `\`first\` is ${first}, past the limit of ${MAX_PAGE_SIZE}.`);
  return first;
}

function decodeCursor<Key extends SortKey>(cursor: string, sample: Key): Key {
  const fits = (part: unknown, at: number): boolean =>
    typeof part === typeof sample[at] &&
    (typeof part === 'string' || (Number.isInteger(part) && Math.abs(part as number) <= MAX_INT));
  try {
    const key = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (key.length === sample.length && key.every(fits)) return key;
  } catch {
    // Refused below, like any other cursor that we did not make.
  }
  throw badInput('`after` is not a cursor of this list in this order.');
}

export async function readPage<Item, Key extends SortKey>(
  { first, after }: PageRequest,
  source: PageSource<Item, Key>,
): Promise<Page<Item>> {
  const items = await source.fetch(
    after ? decodeCursor(after, source.sample) : undefined,
    checkPageSize(first) + 1,
  );
  const nodes = items.slice(0, first);
  const last = nodes.at(-1);
  const endCursor = last ? Buffer.from(JSON.stringify(source.keyOf(last))).toString('base64url') : null;
  return { nodes, totalCount: source.count, pageInfo: { hasNextPage: items.length > first, endCursor } };
}

export function mapPage<Item, Mapped>(page: Page<Item>, map: (item: Item) => Mapped): Page<Mapped> {
  return { ...page, nodes: page.nodes.map(map) };
}
