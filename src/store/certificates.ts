import type { Refutation } from '../lattice/lower-bound.js';
import { ENCODING } from '../synthesis/proof/lattice-formula.js';
import type { Statement } from '../synthesis/proof/statement.js';
import { refutationKey } from './refutations.js';
import type { Transaction } from './transaction.js';

/** A certificate without its proof. Its claim is about the class's representative. */
export interface CertificateRow {
  readonly key: ReturnType<typeof refutationKey>;
  readonly claim: Statement;
  /** Gzipped. */
  readonly proofBytes: number;
}

/** Null too when the one that is stored is for an older encoding. */
export async function readCertificate(
  tx: Transaction,
  classId: number,
  refutation: Refutation,
): Promise<CertificateRow | null> {
  const key = refutationKey(classId, refutation);
  const row = await tx.certificate.findFirst({
    where: { ...key, encoding: ENCODING },
    select: { claim: true, proofBytes: true },
  });
  return row && { key, claim: JSON.parse(row.claim), proofBytes: row.proofBytes };
}

/** Gzipped LRAT. */
export async function readProof(tx: Transaction, { key }: CertificateRow): Promise<Uint8Array> {
  return (await tx.certificate.findFirstOrThrow({ where: key, select: { proof: true } })).proof;
}
