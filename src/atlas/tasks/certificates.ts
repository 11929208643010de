// The files of certificates and of open problems, as text for an answer.

import { inflated } from '../../admission/certificates.js';
import { namedCells } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { checkAtMost } from '../../support/atlas-error.js';
import { latticeOfAssignment } from '../../synthesis/certificate/assignment.js';
import { readStatement, type Statement } from '../../synthesis/proof/statement.js';
import { statementFormula } from '../../synthesis/proof/statement-formula.js';

const MAX_PROOF_TEXT_BYTES = 16 * 2 ** 20;

export function statementDimacs(fn: AnyFunction, statement: Statement): string {
  return statementFormula(fn, statement).dimacs();
}

export async function proofText(gzipped: Uint8Array): Promise<string> {
  let text = '';
  for await (const chunk of inflated(gzipped)) {
    text += chunk.toString('latin1');
    checkAtMost(text.length, MAX_PROOF_TEXT_BYTES, 'As text the proof passes 16 MB. Ask for `gzippedProof`.');
  }
  return text;
}

/** The lattice that a solver's assignment stands for, as a contributor would write it. */
export function assignedLattice(fn: AnyFunction, statement: string, assignment: string): string {
  return JSON.stringify(namedCells(latticeOfAssignment(fn, readStatement(statement), assignment), fn.inputs));
}
