import { join } from 'node:path';
import type { Refutation } from '../../lattice/lower-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { traceToLrat } from '../../sat/trace-to-lrat.js';
import { deadlineIn, type StopFlag } from '../../support/deadline.js';
import { withScratchFolder } from '../../support/scratch-folder.js';
import { fingerprintOf, viewOf } from '../../view/view.js';
import { type Evidence, type ShapeOutcome, ShapeProof } from '../proof/shape-proof.js';
import { createStatement, type Statement, writeStatement } from '../proof/statement.js';
import { type StatementFormula, statementFormula } from '../proof/statement-formula.js';
import { CERTIFICATE_FILES, writeProblemFiles } from './certificate-files.js';

/** `certify`'s budget. */
export interface CertifyOptions {
  /** For the solver. By default there is no limit. */
  readonly seconds?: number;
  readonly stopFlag?: StopFlag;
  /** Where the solver's trace is kept meanwhile. By default, in the system's temporary folder. */
  readonly scratch?: string;
}

/** Writes the statement and its formula, for any solver. */
export function writeProblem(fn: AnyFunction, statement: Statement, folder: string): StatementFormula {
  const formula = statementFormula(fn, statement);
  writeProblemFiles(folder, writeStatement(statement), formula.dimacs());
  return formula;
}

export function writeCertificate(
  fn: AnyFunction,
  { rows, cols, maxDelay }: Refutation,
  { minterms, traces }: Evidence,
  folder: string,
): void {
  const statement = createStatement({
    fingerprint: fingerprintOf(fn),
    rows,
    cols,
    maxDelay,
    minterms: [...minterms],
  });
  traceToLrat(writeProblem(fn, statement, folder).clauses, traces, join(folder, CERTIFICATE_FILES.proof));
}

/** Decides one shape on the calling thread. Only if it is `refuted` is the folder written. */
export function certify(
  fn: AnyFunction,
  refutation: Refutation,
  folder: string,
  { seconds = Infinity, stopFlag, scratch }: CertifyOptions = {},
): Promise<ShapeOutcome['kind']> {
  return withScratchFolder(async (traceFolder) => {
    const proof = await ShapeProof.create(viewOf(fn).proofTarget(refutation), refutation, { traceFolder });
    if (!proof) return 'too-large';
    let outcome: ShapeOutcome;
    try {
      outcome = proof.advance(deadlineIn(seconds, stopFlag));
    } finally {
      proof.dispose();
    }
    if (outcome.kind === 'refuted') writeCertificate(fn, refutation, outcome.evidence as Evidence, folder);
    return outcome.kind;
  }, scratch);
}
