// The files of certificates and of open problems, as text for an answer.

import { inflated } from '../../admission/certificates.js';
import { namedCells } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { AtlasError } from '../../support/atlas-error.js';
import { latticeOfAssignment } from '../../synthesis/certificate/assignment.js';
import { type ProofClaim, readClaim } from '../../synthesis/proof/claim.js';
import { claimFormula } from '../../synthesis/proof/claim-formula.js';

const MAX_PROOF_TEXT_BYTES = 16 * 2 ** 20;

export function claimDimacs(fn: AnyFunction, claim: ProofClaim): string {
  return claimFormula(fn, claim).dimacs();
}

export async function proofText(gzipped: Uint8Array): Promise<string> {
  let text = '';
  for await (const chunk of inflated(gzipped)) {
    text += chunk.toString('latin1');
    if (text.length > MAX_PROOF_TEXT_BYTES)
      throw new AtlasError('LIMIT_EXCEEDED', 'As text the proof passes 16 MB. Ask for `gzippedProof`.', {
        limit: MAX_PROOF_TEXT_BYTES,
      });
  }
  return text;
}

/** The lattice that a solver's assignment stands for, as a contributor would write it. */
export function assignedLattice(fn: AnyFunction, claim: string, assignment: string): string {
  return JSON.stringify(namedCells(latticeOfAssignment(fn, readClaim(claim), assignment), fn.inputs));
}
