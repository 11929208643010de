// A certificate is a folder of three files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Refutation } from '../../lattice/lower-bound.js';
import { asFileError } from '../../support/file-error.js';

export const CERTIFICATE_FILES = {
  claim: 'claim.json',
  formula: 'formula.cnf',
  proof: 'proof.lrat',
} as const;

/** `4x5`, or `4x5-delay-6`. */
export function certificateName({ rows, cols, maxDelay }: Refutation): string {
  return `${rows}x${cols}${maxDelay === undefined ? '' : `-delay-${maxDelay}`}`;
}

export function createFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw asFileError(error);
  }
}

/** Removes the proof that the folder had, since that was for another formula. */
export function writeProblemFiles(folder: string, claim: string, formula: string): void {
  createFolder(folder);
  rmSync(join(folder, CERTIFICATE_FILES.proof), { force: true });
  writeFileSync(join(folder, CERTIFICATE_FILES.claim), claim);
  writeFileSync(join(folder, CERTIFICATE_FILES.formula), formula);
}
