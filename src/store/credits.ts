import type { Transaction } from './database.js';
import type { JobKind } from './generated/client.js';
import { ATLAS_CONTRIBUTOR } from './tokens.js';

/** Where a lattice, layout or hyperterm came from. */
export interface Credit {
  readonly algorithm: string;
  readonly contributorName: string;
  readonly seconds?: number | null;
  readonly reference?: string | null;
  /** This and `hidden` are only for results brought from elsewhere. */
  readonly createdAt?: Date;
  readonly hidden?: boolean;
}

export async function saveAlgorithmNames(
  tx: Transaction,
  kind: JobKind,
  names: readonly string[],
): Promise<void> {
  const data = [...new Set(names)].sort().map((name) => ({ kind, name }));
  await tx.algorithm.createMany({ data, skipDuplicates: true });
}

export async function saveCredits(tx: Transaction, kind: JobKind, credits: readonly Credit[]): Promise<void> {
  const contributors = [...new Set(credits.map((credit) => credit.contributorName))].sort();
  await tx.contributor.createMany({ data: contributors.map((name) => ({ name })), skipDuplicates: true });
  await saveAlgorithmNames(
    tx,
    kind,
    credits.map((credit) => credit.algorithm),
  );
  const submitted = credits
    .filter((credit) => credit.contributorName !== ATLAS_CONTRIBUTOR)
    .map((credit) => credit.algorithm);
  if (submitted.length > 0)
    await tx.algorithm.updateMany({
      where: { kind, name: { in: submitted }, submitted: false },
      data: { submitted: true },
    });
}

export function creditColumns({
  algorithm,
  contributorName,
  seconds,
  reference,
  createdAt,
  hidden,
}: Credit): Credit {
  return { algorithm, contributorName, seconds, reference, createdAt, hidden };
}
