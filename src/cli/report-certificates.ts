import { refutationName } from '../lattice/lower-bound.js';
import type { CertifiedResult } from '../synthesis/certificate/synthesize-certified.js';

/** On standard error. A certificate that is missing fails the command. */
export function reportCertificates({ certificates, uncertified, excluded, fits }: CertifiedResult): void {
  for (const each of certificates) console.error(`Certificate for ${refutationName(each)}: ${each.folder}`);
  for (const each of uncertified) {
    console.error(
      `error: No certificate for ${refutationName(each)}: SAT did not refute it within the time limit, which --seconds raises, or within its memory.`,
    );
    process.exitCode = 1;
  }
  if (excluded.length > 0)
    console.error(`The structural bound excludes ${excluded.map(refutationName).join(', ')}.`);
  if (fits === 'unknown') console.error('No certificate is written, since the shape is undecided.');
  else if (certificates.length + uncertified.length === 0)
    console.error('No certificate is needed, or written.');
}
