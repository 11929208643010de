import type { NormalProblem } from '../hyperterm/problem.js';
import { sha256 } from '../support/sha256.js';
import { type Credit, creditColumns, saveCredits } from './credits.js';
import type { Transaction } from './database.js';
import type { Hyperterm } from './generated/client.js';
import { keyOfValue } from './runs.js';
import type { VerifiedHyperterm } from './verified.js';

export type HypertermRow = Omit<Hyperterm, 'body'>;

export interface HypertermEntry extends Credit {
  readonly verified: VerifiedHyperterm;
  /** Only when our own search has proved it. */
  readonly optimal?: boolean;
}

export async function saveHyperterm(
  tx: Transaction,
  { verified, optimal = false, ...credit }: HypertermEntry,
): Promise<HypertermRow> {
  await saveCredits(tx, 'HYPERTERM', [credit]);
  const {
    problem,
    body,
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
  await tx.hyperterm.createMany({ data, skipDuplicates: true });
  if (optimal) await tx.hyperterm.update({ where: { digest }, data: { optimal }, select: { id: true } });
  return tx.hyperterm.findUniqueOrThrow({ where: { digest }, omit: { body: true } });
}

/** Fewest gates first, then fewest functional variables, then earliest. */
export function readHyperterms(
  tx: Transaction,
  problem: NormalProblem,
  take: number,
): Promise<HypertermRow[]> {
  return tx.hyperterm.findMany({
    where: { problemKey: keyOfValue(problem), hidden: false },
    orderBy: [{ gates: 'asc' }, { functionalVariables: 'asc' }, { id: 'asc' }],
    omit: { body: true },
    take,
  });
}
