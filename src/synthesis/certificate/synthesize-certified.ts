import { join } from 'node:path';
import type { Shape } from '../../lattice/lattice.js';
import { proofCovers, type Refutation, sameRefutation } from '../../lattice/lower-bound.js';
import { boundGrounds } from '../../lattice/structural-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { withScratchFolder } from '../../support/scratch-folder.js';
import { viewOf } from '../../view/view.js';
import { resolveParameters } from '../parameters.js';
import type { Evidence } from '../proof/shape-proof.js';
import { type LatticeOptions, type LatticeResult, synthesize } from '../synthesize.js';
import { certificateName, createFolder } from './certificate-files.js';
import { certify, writeCertificate } from './certify.js';

/** A result with the certificates that its bound rests on. */
export interface CertifiedResult extends LatticeResult {
  readonly certificates: readonly (Refutation & { readonly folder: string })[];
  /** Shapes that the answer rests on, and that got no certificate in the time. */
  readonly uncertified: readonly Refutation[];
  /** The largest shapes below the bound that the structural bound excludes, and no certificate covers. */
  readonly excluded: readonly Shape[];
}

/**
 * `synthesize`, with a certificate in `folder` if the shape asked for does not fit. Without a shape,
 * a folder in it for each shape that the bound rests on. What the run's own prover did not refute
 * is proved afterwards, each shape within the run's time limit again.
 */
export function synthesizeCertified(
  fn: AnyFunction,
  folder: string,
  options: LatticeOptions = {},
): Promise<CertifiedResult> {
  const { shape, maxDelay, seconds } = resolveParameters(options);
  createFolder(folder);
  return withScratchFolder(async (traceFolder) => {
    const traced: [Refutation, Evidence][] = [];
    const result = await synthesize(fn, {
      ...options,
      tracing: { folder: traceFolder, keep: (refutation, evidence) => traced.push([refutation, evidence]) },
    });

    const { proofs, excluded } = shape
      ? { proofs: result.fits === 'no' ? [{ ...shape, maxDelay }] : [], excluded: [] }
      : boundGrounds(viewOf(fn).boundFacts(), result.refuted, result.lowerBound);
    const certificates: (Refutation & { folder: string })[] = [];
    const uncertified: Refutation[] = [];
    for (const wanted of proofs) {
      // Under a limit that restricts nothing, the prover's refutation is a general one.
      const [refutation, evidence] = traced.find(
        ([each]) =>
          sameRefutation(each, { ...wanted, maxDelay: each.maxDelay }) && proofCovers(each, wanted, wanted),
      ) ?? [wanted];
      const own = shape ? folder : join(folder, certificateName(refutation));
      if (evidence) writeCertificate(fn, refutation, evidence, own);
      const written =
        evidence ||
        (await certify(fn, refutation, own, { seconds, stopFlag: options.stopFlag })) === 'refuted';
      if (written) certificates.push({ ...refutation, folder: own });
      else uncertified.push(refutation);
    }
    return { ...result, certificates, uncertified, excluded };
  });
}
