// Refutations that come with an LRAT proof, ours or anyone's. Run these on a worker thread.

import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import type { Refutation } from '../lattice/lower-bound.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { AtlasError, badInput } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { CERTIFICATE_FILES } from '../synthesis/certificate/certificate-files.js';
import { certify } from '../synthesis/certificate/certify.js';
import { checkProof, readStatementIn } from '../synthesis/certificate/check-certificate.js';
import { readStatement, renameStatement, type Statement } from '../synthesis/proof/statement.js';
import type { ClassForm } from './functions.js';
import { admitRefutation, type VerifiedRefutation } from './refutations.js';

/** LRAT as text, or gzipped as bytes or in base64. */
export type GivenProof = { readonly text: string } | { readonly gzipped: Uint8Array | string };

/** Undefined when it is too large to keep. */
async function gzipped(proof: Readable): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  const gzip = createGzip({ level: 1, chunkSize: 1 << 18 });
  pipeline(proof, gzip).catch(() => {});
  for await (const chunk of gzip) {
    size += chunk.length;
    if (size > limitOf('certificateBytes')) return undefined;
    chunks.push(chunk);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

export async function* inflated(proof: Uint8Array): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const chunk of createGunzip({ chunkSize: 1 << 18 }).end(proof)) {
      size += chunk.length;
      if (size > limitOf('proofBytes')) throw limitError('proofBytes');
      yield chunk;
    }
  } catch (error) {
    throw error instanceof AtlasError ? error : badInput('The proof is not whole gzip.');
  }
}

function certified(
  representative: AnyFunction,
  claim: Statement,
  proof: Uint8Array<ArrayBuffer> | undefined,
): VerifiedRefutation {
  return { ...admitRefutation(representative, claim, 'CERTIFICATE'), certificate: proof && { claim, proof } };
}

/** Throws unless the proof shows the claim, which is about the member of the class that `form` renames. */
export async function admitCertificate(
  { fn, toCanonical }: ClassForm,
  statementText: string,
  given: GivenProof,
): Promise<VerifiedRefutation> {
  const own = readStatement(statementText);
  const claim = toCanonical ? renameStatement(own, toCanonical) : own;
  if ('text' in given) {
    const bytes = Buffer.from(given.text);
    await checkProof(fn, claim, [bytes]);
    return certified(fn, claim, await gzipped(Readable.from([bytes])));
  }
  const bytes = typeof given.gzipped === 'string' ? Buffer.from(given.gzipped, 'base64') : given.gzipped;
  await checkProof(fn, claim, inflated(bytes));
  return certified(
    fn,
    claim,
    bytes.length <= limitOf('certificateBytes') ? new Uint8Array(bytes) : undefined,
  );
}

/** Proves the shape impossible in `folder`, and checks the proof. Null when the solver's time or memory runs out. */
export async function certifyRefutation(
  representative: AnyFunction,
  { rows, cols, maxDelay }: Refutation,
  seconds: number,
  folder: string,
): Promise<VerifiedRefutation | null> {
  const outcome = await certify(representative, { rows, cols, maxDelay }, folder, {
    seconds,
    scratch: folder,
  });
  if (outcome === 'found') throw badInput(`${rows}×${cols} is called impossible, but the function fits it.`);
  if (outcome !== 'refuted') return null;
  const claim = await readStatementIn(folder);
  const proof = (): Readable =>
    createReadStream(join(folder, CERTIFICATE_FILES.proof), { highWaterMark: 1 << 20 });
  await checkProof(representative, claim, proof());
  return certified(representative, claim, await gzipped(proof()));
}
