import type { Prisma } from './generated/client.js';
import { insertRows } from './insert-rows.js';
import type { Claim } from './rows.js';
import type { Transaction } from './transaction.js';

export type NewClaim = Prisma.ClaimCreateManyInput;

export async function replaceClaims(tx: Transaction, data: NewClaim[]): Promise<void> {
  await tx.claim.deleteMany();
  await insertRows(tx, 'Claim', data);
}

export function readHypertermClaims(tx: Transaction, units?: number): Promise<Claim[]> {
  return tx.claim.findMany({ where: { kind: 'HYPERTERM', units }, orderBy: { id: 'asc' } });
}

/** The labels that a paper's label, or a benchmark's bare name, may stand for. */
export async function labelsMeant(tx: Transaction, text: string): Promise<string[]> {
  const bracketed = /^(.+)\((\d+)\)$/.exec(text);
  const label = bracketed ? `${bracketed[1]}:${Number(bracketed[2])}` : text;
  const claims = await tx.claim.findMany({
    where: { OR: [{ paperLabel: text }, { label }], kind: { not: 'HYPERTERM' } },
    select: { label: true },
  });
  const functions = await tx.function.findMany({
    where: { OR: [{ benchmarkName: text }, { label }] },
    select: { label: true },
    orderBy: { output: 'asc' },
  });
  return [...new Set([...functions, ...claims].map((each) => each.label as string))];
}

/** Does a paper use a label of this benchmark, or the name itself as a label? */
export async function isNamedByPapers(tx: Transaction, name: string): Promise<boolean> {
  const rows = await tx.$queryRaw<unknown[]>`
    SELECT id FROM "Claim" WHERE ${name} IN (split_part(label, ':', 1), "paperLabel") LIMIT 1`;
  return rows.length > 0;
}
