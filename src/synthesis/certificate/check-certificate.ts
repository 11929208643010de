// A proof shows only that some formula is unsatisfiable. So it is checked against one that we build from the claim.

import { createReadStream, existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { AnyFunction } from '../../logic/wide-function.js';
import { LratChecker } from '../../sat/lrat-checker.js';
import { AtlasError, badInput, notFound } from '../../support/atlas-error.js';
import { asFileError } from '../../support/file-error.js';
import { MAX_STATEMENT_BYTES, readStatement, type Statement } from '../proof/statement.js';
import { MAX_DIMACS_MEGABYTES, type StatementFormula, statementFormula } from '../proof/statement-formula.js';
import { CERTIFICATE_FILES } from './certificate-files.js';

export type ProofBytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

async function checkAgainst({ variables, clauses }: StatementFormula, proof: ProofBytes): Promise<void> {
  const checker = new LratChecker(variables, clauses);
  for await (const bytes of proof) checker.read(bytes);
  checker.finish();
}

/** Throws unless the proof, in text LRAT, shows the claim to be true of this function. */
export async function checkProof(fn: AnyFunction, claim: Statement, proof: ProofBytes): Promise<void> {
  await checkAgainst(statementFormula(fn, claim), proof);
}

async function readSmallFile(path: string, limit: number): Promise<string> {
  if ((await stat(path)).size <= limit) return readFile(path, 'utf8');
  throw new AtlasError('LIMIT_EXCEEDED', `${path} passes the limit of ${limit} bytes.`, { limit });
}

function fileIn(folder: string, name: string): string {
  if (existsSync(join(folder, name))) return join(folder, name);
  throw notFound(`There is no ${name} in ${folder}.`);
}

export async function readStatementIn(folder: string): Promise<Statement> {
  try {
    return readStatement(await readSmallFile(fileIn(folder, CERTIFICATE_FILES.claim), MAX_STATEMENT_BYTES));
  } catch (error) {
    throw asFileError(error);
  }
}

const clausesOf = (dimacs: string): string => dimacs.replace(/^c.*\n|\r/gm, '');

/** Returns the folder's claim if its proof holds for this function, and throws otherwise. */
export async function checkCertificate(fn: AnyFunction, folder: string): Promise<Statement> {
  const claim = await readStatementIn(folder);
  const formula = statementFormula(fn, claim);
  try {
    // We never use the folder's formula, but whoever gives it to another checker must know that it is ours.
    const given = join(folder, CERTIFICATE_FILES.formula);
    const text = existsSync(given) && (await readSmallFile(given, (2 * MAX_DIMACS_MEGABYTES) << 20));
    if (text !== false && clausesOf(text) !== clausesOf(formula.dimacs()))
      throw badInput(`${given} is not the formula of this claim.`);
    const proof = fileIn(folder, CERTIFICATE_FILES.proof);
    await checkAgainst(formula, createReadStream(proof, { highWaterMark: 1 << 20 }));
  } catch (error) {
    throw asFileError(error);
  }
  return claim;
}
