import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { VerifiedRefutation } from '../admission/refutations.js';
import type { BoundFacts } from '../lattice/bound-facts.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { boundFrom } from '../lattice/structural-bound.js';
import { pluck } from '../support/pluck.js';
import { lockVerifiedClasses } from './records.js';
import type { Transaction } from './transaction.js';

/** The stored `maxDelay` of a proof that needs no delay limit: a key column cannot be null. */
const NO_LIMIT = 0;

export interface RefutationEntry {
  readonly fn: { readonly classId: number };
  readonly verified: VerifiedRefutation;
  readonly contributorName: string;
  readonly createdAt?: Date;
}

export function refutationKey(
  classId: number,
  { rows, cols, maxDelay = NO_LIMIT }: Refutation,
): Required<Refutation> & { classId: number } {
  return { classId, rows, cols, maxDelay };
}

export function refutationOfRow<Row extends Required<Refutation>>(
  row: Row,
): Omit<Row, 'maxDelay'> & Refutation {
  return { ...row, maxDelay: row.maxDelay === NO_LIMIT ? undefined : row.maxDelay };
}

async function refreshBounds(tx: Transaction, classIds: readonly number[]): Promise<void> {
  const classes = await tx.functionClass.findMany({
    where: { id: { in: [...classIds] } },
    select: { id: true, boundFacts: true, refutations: true },
  });
  const bounds = classes.map((each) =>
    boundFrom(each.boundFacts as unknown as BoundFacts, each.refutations.map(refutationOfRow)),
  );
  await tx.$executeRaw`
    UPDATE "FunctionClass" AS class SET "boundArea" = bound.area, "boundReason" = bound.reason
    FROM unnest(${pluck(classes, 'id')}::int[], ${pluck(bounds, 'area')}::int[],
      ${pluck(bounds, 'reason')}::text[]) AS bound (id, area, reason)
    WHERE class.id = bound.id`;
}

/**
 * A verified lattice outranks any proof, so a refutation that one of these contradicts is deleted.
 * A sound prover never causes this: it guards against edited seeds and dumps.
 */
export async function dropDisprovedRefutations(
  tx: Transaction,
  latticeIds: readonly number[],
): Promise<number> {
  const dropped = await tx.$queryRaw<{ classId: number }[]>`
    DELETE FROM "Refutation" AS proof USING "Lattice" AS lattice
    WHERE lattice.id = ANY(${latticeIds}::int[]) AND lattice."classId" = proof."classId"
      AND lattice.cols <= proof.cols AND lattice.rows <= proof.rows
      AND (proof."maxDelay" = ${NO_LIMIT} OR lattice."criticalPath" + proof.rows - lattice.rows <= proof."maxDelay")
    RETURNING proof."classId"`;
  if (dropped.length > 0) await refreshBounds(tx, pluck(dropped, 'classId'));
  return dropped.length;
}

/** The first certificate of an encoding stays, so that a claim and a proof that are read apart still match. */
async function markCertified(tx: Transaction, { fn, verified }: RefutationEntry): Promise<void> {
  const where = refutationKey(fn.classId, verified);
  await tx.refutation.updateMany({ where, data: { basis: 'CERTIFICATE' } });
  if (!verified.certificate) return;
  const { claim, proof } = verified.certificate;
  await tx.certificate.deleteMany({ where: { ...where, encoding: { not: claim.encoding } } });
  const data = {
    ...where,
    encoding: claim.encoding,
    claim: JSON.stringify(claim),
    proofBytes: proof.length,
    proof,
  };
  await tx.certificate.createMany({ data, skipDuplicates: true });
}

/**
 * Stores proofs and raises their classes' bounds. One that is stored already keeps its credit, unless it is
 * the atlas's own on the word of the seeds, which give it no date, and `replacesSeeded`.
 */
export async function saveRefutations(
  tx: Transaction,
  entries: readonly RefutationEntry[],
  replacesSeeded: boolean = false,
): Promise<void> {
  if (entries.length === 0) return;
  await lockVerifiedClasses(tx, entries);
  const classIds = [...new Set(entries.map(({ fn }) => fn.classId))];
  const data = entries.map(({ fn, verified, contributorName, createdAt }) => ({
    ...refutationKey(fn.classId, verified),
    ...{ basis: verified.basis, contributorName, createdAt },
  }));
  await tx.refutation.createMany({ data, skipDuplicates: true });
  if (replacesSeeded)
    await tx.$executeRaw`
      UPDATE "Refutation" AS own SET "createdAt" = given."createdAt", "contributorName" = given."contributorName"
      FROM json_populate_recordset(NULL::"Refutation", ${JSON.stringify(data)}::text::json) AS given
      WHERE (own."classId", own.rows, own.cols, own."maxDelay") = (given."classId", given.rows, given.cols, given."maxDelay")
        AND own.basis = 'VOUCHED' AND own."contributorName" = ${ATLAS_CONTRIBUTOR}`;
  for (const entry of entries) if (entry.verified.basis === 'CERTIFICATE') await markCertified(tx, entry);
  const front = await tx.lattice.findMany({
    where: { classId: { in: classIds }, onFront: true },
    select: { id: true },
  });
  await dropDisprovedRefutations(tx, pluck(front, 'id'));
  await refreshBounds(tx, classIds);
}
