import type { Refutation } from '../lattice/lower-bound.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { badInput } from '../support/atlas-error.js';
import type { Statement } from '../synthesis/proof/statement.js';
import { synthesize } from '../synthesis/synthesize.js';
import { viewOf } from '../view/view.js';
import { type Verified, verified } from './verified.js';

/** What a refutation rests on. The schema's enum of this name explains each. */
export type RefutationBasis = 'CERTIFICATE' | 'PROVER' | 'IMPLIED' | 'VOUCHED';

export type VerifiedRefutation = Verified<
  Refutation & {
    readonly classFingerprint: string;
    readonly basis: RefutationBasis;
    /** The one that was checked, with its proof gzipped, unless it is too large to keep. */
    readonly certificate?: { readonly claim: Statement; readonly proof: Uint8Array<ArrayBuffer> };
  }
>;

/** For what the caller has just established in that way. Only the seeds and the admin can vouch. */
export function admitRefutation(
  representative: AnyFunction,
  { rows, cols, maxDelay }: Refutation,
  basis: RefutationBasis,
): VerifiedRefutation {
  return verified({ classFingerprint: viewOf(representative).contentHash(), rows, cols, maxDelay, basis });
}

/** Proves what someone else asserts. Null when the time runs out. */
export async function proveRefutation(
  representative: AnyFunction,
  asserted: Refutation,
  seconds: number,
): Promise<VerifiedRefutation | null> {
  const { rows, cols, maxDelay } = asserted;
  const { fits } = await synthesize(representative, { shape: { rows, cols }, maxDelay, seconds });
  if (fits === 'yes') throw badInput(`It calls ${rows}×${cols} impossible, but the function fits it.`);
  return fits === 'no' ? admitRefutation(representative, asserted, 'PROVER') : null;
}
