// The solutions of every kind of problem that is not about one function.
import type { Credit } from '../admission/credit.js';
import type { VerifiedSolution } from '../admission/solutions.js';
import { keyOfValue } from '../support/key-of-value.js';
import { sha256 } from '../support/sha256.js';
import { creditColumns, type Saved, saveCredits } from './credits.js';
import type { Solution } from './generated/client.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

export type SolutionRow = Omit<Solution, 'body'>;

export async function saveSolution(
  tx: Transaction,
  kind: string,
  verified: VerifiedSolution,
  credit: Credit,
): Promise<Saved> {
  await saveCredits(tx, kind, [credit]);
  const problemKey = keyOfValue(verified.problem);
  const digest = sha256(problemKey, verified.body, credit.algorithm, credit.contributorName);
  const data = { kind, digest, problemKey, ...verified, ...creditColumns(credit) };
  const { count } = await tx.solution.createMany({ data, skipDuplicates: true });
  const mark = { optimal: verified.optimal || undefined };
  const { id } = await tx.solution.update({ where: { digest }, data: mark, select: { id: true } });
  return { id, isNew: count > 0 };
}

/** The best first, and of equals the earliest. */
export function readBestSolutions(
  tx: Transaction,
  kind: string,
  problem: object,
  take: number,
): Promise<SolutionRow[]> {
  return tx.solution.findMany({
    where: { kind, problemKey: keyOfValue(problem), ...VISIBLE.solution },
    orderBy: [{ cost: 'asc' }, { tieBreak: 'asc' }, { createdAt: 'asc' }, { id: 'asc' }],
    omit: { body: true },
    take,
  });
}

export function readSolutions(tx: Transaction, ids: readonly number[]): Promise<SolutionRow[]> {
  return tx.solution.findMany({ where: { id: { in: [...ids] }, ...VISIBLE.solution }, omit: { body: true } });
}
