import type { Refutation } from '../lattice/lower-bound.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { fingerprint } from '../logic/fingerprint.js';
import { AtlasError } from '../support/atlas-error.js';
import { synthesize } from '../synthesis/synthesize.js';
import type { Verified } from './verified.js';
import { verified } from './verified.js';

export type VerifiedRefutation = Verified<Refutation & { readonly classFingerprint: string }>;

/** For what our own prover has just proved, or what the admin vouches for: the seeds, or a dump. */
export function admitRefutation(
  representative: BooleanFunction,
  { rows, cols, maxDelay }: Refutation,
): VerifiedRefutation {
  return verified({ classFingerprint: fingerprint(representative), rows, cols, maxDelay });
}

/** Proves what someone else asserts. Null when the time runs out. */
export async function proveRefutation(
  representative: BooleanFunction,
  asserted: Refutation,
  seconds: number,
): Promise<VerifiedRefutation | null> {
  const { rows, cols, maxDelay } = asserted;
  const { fits } = await synthesize(representative, { shape: { rows, cols }, maxDelay, seconds });
  if (fits === 'yes')
    throw new AtlasError('BAD_INPUT', `It calls ${rows}×${cols} impossible, but the function fits it.`);
  return fits === 'no' ? admitRefutation(representative, asserted) : null;
}
