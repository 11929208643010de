import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Shape } from '../../lattice/lattice.js';
import { proofCovers, type Refutation, refutationName } from '../../lattice/lower-bound.js';
import { boundFrom } from '../../lattice/structural-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { badInput, notFound, placed } from '../../support/atlas-error.js';
import { viewOf } from '../../view/view.js';
import { shapeArgument, wholeNumber } from '../arguments.js';
import { type FunctionFlags, readChosenFunction, withFunctionFile } from '../read-input.js';

interface CheckProofFlags extends FunctionFlags {
  readonly shape?: Shape;
  readonly maxDelay?: number;
}

/** Checks the folder's certificate, or else the one in each folder inside it. */
async function checkFolders(fn: AnyFunction, folder: string): Promise<Refutation[]> {
  const { CERTIFICATE_FILES } = await import('../../synthesis/certificate/certificate-files.js');
  const { checkCertificate } = await import('../../synthesis/certificate/check-certificate.js');
  const { convertDratIn } = await import('../drat-proof.js');
  const isFolder = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  if (!isFolder(folder)) throw notFound(`There is no folder ${folder}.`);
  const inner = existsSync(join(folder, CERTIFICATE_FILES.claim))
    ? []
    : readdirSync(folder)
        .map((name) => join(folder, name))
        .filter(isFolder);
  const proved: Refutation[] = [];
  for (const each of inner.length > 0 ? inner : [folder]) {
    try {
      await convertDratIn(each);
      proved.push(await checkCertificate(fn, each));
    } catch (error) {
      throw each === folder ? error : placed(error, each);
    }
  }
  return proved;
}

async function checkProofs(file: string, folder: string, flags: CheckProofFlags): Promise<void> {
  const { shape, maxDelay } = flags;
  const { fn } = await readChosenFunction(file, flags);
  const proved = await checkFolders(fn, folder);
  const asked = shape ? [shape] : maxDelay === undefined ? [] : proved;
  const missed = asked.find((each) => !proved.some((proof) => proofCovers(proof, each, { maxDelay })));
  if (missed) {
    const [shown, wanted] = [proved.map(refutationName).join(', '), refutationName({ ...missed, maxDelay })];
    throw badInput(`What is proved, ${shown}, does not rule out ${wanted}.`);
  }
  for (const proof of proved) console.log(`Proved: the function does not fit ${refutationName(proof)}.`);
  const limits = proved.flatMap((proof) => proof.maxDelay ?? []);
  const bound = boundFrom(viewOf(fn).boundFacts(), proved, {
    maxDelay: maxDelay ?? limits.sort((a, b) => a - b)[0],
  });
  const within = bound.maxDelay === undefined ? '' : ` within a critical path of ${bound.maxDelay}`;
  console.log(`With the structural bound, no lattice${within} has an area below ${bound.area}.`);
}

export function addCheckProofCommand(program: Command): void {
  withFunctionFile(program.command('check-proof').description('check that a function does not fit a shape'))
    .argument('<folder>', 'a certificate, or a folder of them')
    .option('--shape <RxC>', 'fail unless this shape is ruled out', shapeArgument)
    .option('--max-delay <D>', 'fail unless the proofs hold under this delay limit', wholeNumber(1))
    .action(checkProofs);
}
