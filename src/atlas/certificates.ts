// Certificates that the atlas makes for its refutations, and those that contributors send.

import type { GivenProof } from '../admission/certificates.js';
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { VerifiedRefutation } from '../admission/refutations.js';
import {
  type LowerBound,
  proofCovers,
  type Refutation,
  refutationName,
  sameRefutation,
} from '../lattice/lower-bound.js';
import { type CertificateRow, readCertificate } from '../store/certificates.js';
import { type FunctionRow, readRepresentative } from '../store/functions.js';
import { saveRefutations } from '../store/refutations.js';
import { type DatedRefutation, readStandings, type Standing } from '../store/standing.js';
import type { Viewer } from '../store/tokens.js';
import { transact } from '../store/transaction.js';
import { notFound } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { withScratchFolder } from '../support/scratch-folder.js';
import type { Services } from './services.js';

/** Proves a stored refutation again, and keeps what was checked. Null when the time runs out. */
export async function makeCertificate(
  { db, onThread }: Services,
  classId: number,
  refutation: Refutation,
  seconds: number,
): Promise<VerifiedRefutation | null> {
  const fn = await readRepresentative(db.client, classId);
  // A thread that is ended cannot clean up, so the folder is made and removed here.
  const verified = await withScratchFolder((folder) =>
    onThread('certifyRefutation', fn, refutation, seconds, folder),
  );
  if (verified)
    await transact(db, (tx) =>
      saveRefutations(tx, [{ fn: { classId }, verified, contributorName: ATLAS_CONTRIBUTOR }]),
    );
  return verified;
}

/** The certificate of this shape's refutation, or else of one that covers it. It is made now if none is stored. */
export async function certificateFor(
  services: Services,
  { classId }: FunctionRow,
  standing: Standing,
  asked: Refutation,
): Promise<CertificateRow> {
  const { refutations } = standing;
  const refutation =
    refutations.find((each) => sameRefutation(each, asked)) ??
    refutations.find((each) => proofCovers(each, asked, asked));
  if (!refutation) {
    const why = standing.rulesOut(asked, asked) ? 'the structural bound excludes it' : 'it is not refuted';
    throw notFound(`${refutationName(asked)} has no certificate: ${why}.`);
  }
  const stored = await readCertificate(services.db.client, classId, refutation);
  if (stored) return stored;
  const made = await makeCertificate(services, classId, refutation, limitOf('certificateSeconds'));
  if (!made) throw limitError('certificateSeconds');
  if (!made.certificate) throw limitError('certificateBytes');
  // Another request may have stored its own first.
  return (await readCertificate(services.db.client, classId, refutation)) as CertificateRow;
}

export interface AcceptedProof {
  readonly alreadyKnown: boolean;
  readonly refutation: DatedRefutation | null;
  readonly lowerBound: LowerBound;
}

/** A true proof of what was known anyway is kept only as the certificate of that very refutation. */
export async function submitProof(
  { db, onThread }: Services,
  { contributor }: Viewer,
  fn: FunctionRow,
  claim: string,
  proof: GivenProof,
): Promise<AcceptedProof> {
  const form = { fn: await readRepresentative(db.client, fn.classId), toCanonical: fn.toCanonical };
  const verified = await onThread('admitCertificate', form, claim, proof);
  const rowIn = ({ refutations }: Standing): DatedRefutation | null =>
    refutations.find((each) => sameRefutation(each, verified)) ?? null;
  return transact(db, async (tx) => {
    const [before] = await readStandings(tx, [fn.classId]);
    const alreadyKnown = before.rulesOut(verified, verified);
    if (!alreadyKnown || rowIn(before))
      await saveRefutations(tx, [{ fn, verified, contributorName: contributor }]);
    const [after] = await readStandings(tx, [fn.classId]);
    return { alreadyKnown, refutation: rowIn(after), lowerBound: after.bound(verified) };
  });
}
