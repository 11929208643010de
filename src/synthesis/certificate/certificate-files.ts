// A certificate is a folder of three files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Refutation } from '../../lattice/lower-bound.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { AtlasError } from '../../support/atlas-error.js';
import { type ProofClaim, writeClaim } from '../proof/claim.js';
import { type ClaimFormula, claimFormula } from '../proof/claim-formula.js';

export const CERTIFICATE_FILES = {
  claim: 'claim.json',
  formula: 'formula.cnf',
  proof: 'proof.lrat',
} as const;

/** `4x5`, or `4x5-delay-6`. */
export function certificateName({ rows, cols, maxDelay }: Refutation): string {
  return `${rows}x${cols}${maxDelay === undefined ? '' : `-delay-${maxDelay}`}`;
}

/** The system's refusal of a user's path, as an error for the user. Any other error stays as it is. */
export function asFileError(error: unknown): unknown {
  const { syscall, message } = error as NodeJS.ErrnoException;
  return syscall === undefined ? error : new AtlasError('BAD_INPUT', `A file cannot be used. ${message}.`);
}

export function createFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw asFileError(error);
  }
}

/** Writes the claim and its formula, and removes any older proof. */
export function writeProblem(fn: BooleanFunction, claim: ProofClaim, folder: string): ClaimFormula {
  const formula = claimFormula(fn, claim);
  createFolder(folder);
  rmSync(join(folder, CERTIFICATE_FILES.proof), { force: true });
  writeFileSync(join(folder, CERTIFICATE_FILES.claim), writeClaim(claim));
  writeFileSync(join(folder, CERTIFICATE_FILES.formula), formula.dimacs());
  return formula;
}
