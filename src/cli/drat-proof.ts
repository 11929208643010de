import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { dratToLrat } from '../sat/drat-to-lrat.js';
import { asFileError } from '../support/file-error.js';
import { CERTIFICATE_FILES } from '../synthesis/certificate/certificate-files.js';

export const DRAT_FILE: string = 'proof.drat';

/** Gives a folder that has only a DRAT proof its LRAT form too. */
export async function convertDratIn(folder: string): Promise<void> {
  const [drat, lrat] = [join(folder, DRAT_FILE), join(folder, CERTIFICATE_FILES.proof)];
  if (existsSync(lrat) || !existsSync(drat)) return;
  console.error(`Making ${lrat} from ${DRAT_FILE}.`);
  const partial = `${lrat}.partial`;
  try {
    await dratToLrat(join(folder, CERTIFICATE_FILES.formula), drat, partial);
    renameSync(partial, lrat);
  } catch (error) {
    rmSync(partial, { force: true });
    throw asFileError(error);
  }
}
