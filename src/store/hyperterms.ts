import type { Credit } from '../admission/credit.js';
import type { VerifiedHyperterm } from '../admission/solutions.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { keyOfValue } from '../support/key-of-value.js';
import { sha256 } from '../support/sha256.js';
import type { Saved } from './credits.js';
import { creditColumns, saveCredits } from './credits.js';
import type { Hyperterm } from './generated/client.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

export type HypertermRow = Omit<Hyperterm, 'body'>;

export interface HypertermEntry extends Credit {
  readonly verified: VerifiedHyperterm;
}

export async function saveHyperterm(
  tx: Transaction,
  { verified, ...credit }: HypertermEntry,
): Promise<HypertermRow & Saved> {
  await saveCredits(tx, 'HYPERTERM', [credit]);
  const {
    problem,
    body,
    optimal,
    counts: { gates, hypergates, functionalVariables },
  } = verified;
  const problemKey = keyOfValue(problem);
  const digest = sha256(problemKey, body, credit.algorithm, credit.contributorName);
  const data = {
    digest,
    problemKey,
    problem,
    body,
    gates,
    hypergates,
    functionalVariables,
    optimal,
    ...creditColumns(credit),
  };
  const { count } = await tx.hyperterm.createMany({ data, skipDuplicates: true });
  if (optimal) await tx.hyperterm.update({ where: { digest }, data: { optimal }, select: { id: true } });
  return {
    ...(await tx.hyperterm.findUniqueOrThrow({ where: { digest }, omit: { body: true } })),
    isNew: count > 0,
  };
}

/** Fewest gates first, then fewest functional variables, then earliest. */
export function readHyperterms(
  tx: Transaction,
  problem: NormalProblem,
  take: number,
): Promise<HypertermRow[]> {
  return tx.hyperterm.findMany({
    where: { problemKey: keyOfValue(problem), ...VISIBLE.hyperterm },
    orderBy: [{ gates: 'asc' }, { functionalVariables: 'asc' }, { id: 'asc' }],
    omit: { body: true },
    take,
  });
}

export function readHypertermRows(tx: Transaction, ids: readonly number[]): Promise<HypertermRow[]> {
  return tx.hyperterm.findMany({
    where: { id: { in: [...ids] }, ...VISIBLE.hyperterm },
    omit: { body: true },
  });
}
