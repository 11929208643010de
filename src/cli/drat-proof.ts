import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { asFileError, CERTIFICATE_FILES } from '../synthesis/certificate/certificate-files.js';
import { readClaimIn } from '../synthesis/certificate/check-certificate.js';
import { dratToLrat } from '../synthesis/certificate/solver-output.js';
import { claimFormula } from '../synthesis/proof/claim-formula.js';

const DRAT_FILE = 'proof.drat';

/** Gives a folder that has only a DRAT proof its LRAT form too. */
export async function convertDratIn(folder: string, fn: BooleanFunction): Promise<void> {
  const [drat, lrat] = [join(folder, DRAT_FILE), join(folder, CERTIFICATE_FILES.proof)];
  if (existsSync(lrat) || !existsSync(drat)) return;
  const formula = claimFormula(fn, await readClaimIn(folder));
  console.error(`Making ${lrat} from ${DRAT_FILE}.`);
  const partial = `${lrat}.partial`;
  try {
    await dratToLrat(formula, drat, partial);
    renameSync(partial, lrat);
  } catch (error) {
    rmSync(partial, { force: true });
    throw asFileError(error);
  }
}
