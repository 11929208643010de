// Prisma compiles each statement of many rows anew, on the event loop, and keeps the memory of the largest.

import { Prisma } from './generated/client.js';
import type { Transaction } from './transaction.js';

function columnText(value: unknown): unknown {
  return value instanceof Uint8Array
    ? `\\x${Buffer.from(value.buffer, value.byteOffset, value.length).toString('hex')}`
    : value;
}

/** About what one statement may carry, so that writing it holds the event loop only briefly. */
const STATEMENT_CHARACTERS = 2 ** 21;

/**
 * `createMany` with `skipDuplicates`, in the rows' order. A column that a row leaves undefined gets its default.
 * Gives the ids of the new rows.
 */
export async function insertRows(
  tx: Transaction,
  table: Prisma.ModelName,
  rows: readonly object[],
): Promise<number[]> {
  const ids: number[] = [];
  let [columns, texts, size]: [string, string[], number] = ['', [], 0];
  const flush = async (): Promise<void> => {
    if (texts.length === 0) return;
    const [into, names] = [Prisma.raw(`"${table}"`), Prisma.raw(columns)];
    const made = await tx.$queryRaw<{ id: number }[]>`
      INSERT INTO ${into} (${names}) SELECT ${names} FROM json_populate_recordset(NULL::${into}, ${`[${texts}]`}::text::json)
      ON CONFLICT DO NOTHING RETURNING id`;
    ids.push(...made.map(({ id }) => id));
    [texts, size] = [[], 0];
  };
  for (const row of rows) {
    const given = Object.entries(row).filter(([, value]) => value !== undefined);
    const own = given.map(([name]) => `"${name}"`).join();
    if (own !== columns || size > STATEMENT_CHARACTERS) await flush();
    const text = JSON.stringify(Object.fromEntries(given.map(([name, value]) => [name, columnText(value)])));
    texts.push(text);
    [columns, size] = [own, size + text.length];
  }
  await flush();
  return ids;
}
