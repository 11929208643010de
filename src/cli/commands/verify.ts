import type { Command } from 'commander';
import { checkLatticeText } from '../../formats/lattice/check-lattice.js';
import { criticalPath } from '../../lattice/critical-path.js';
import { areaOf, namedCells } from '../../lattice/lattice.js';
import { badInput } from '../../support/atlas-error.js';
import { HOST_LIMITS } from '../../support/host-limits.js';
import { nameList, positiveNumber } from '../arguments.js';
import { type FormatFlags, latticePrinter, withLatticeFormat } from '../print-lattice.js';
import {
  type FunctionFlags,
  inFile,
  printWarnings,
  readChosenFunction,
  readTextFile,
  withFunctionFile,
} from '../read-input.js';

interface VerifyFlags extends FunctionFlags, FormatFlags {
  readonly inputNames?: string[];
  readonly json?: boolean;
  readonly seconds?: number;
}

async function verifyFiles(file: string, latticeFile: string, flags: VerifyFlags): Promise<void> {
  if (file === '-' && latticeFile === '-') throw badInput('Only one of the two files can be standard input.');
  const chosen = await readChosenFunction(file, flags);
  const { fn, declaredInputs } = chosen;
  const print = await latticePrinter(chosen, flags);
  const text = await readTextFile(latticeFile);
  const check = inFile(latticeFile, () =>
    checkLatticeText(text, fn, { declaredInputs, inputNames: flags.inputNames, seconds: flags.seconds }),
  );
  printWarnings(check.warnings, latticeFile);
  const tell = flags.format ? console.error : console.log;
  if (!check.valid) {
    tell(flags.json ? JSON.stringify(check) : `Wrong. ${check.message}`);
    process.exitCode = 1;
    return;
  }
  const { lattice } = check;
  const { sites, exact } = criticalPath(lattice);
  const size = { rows: lattice.rows, cols: lattice.cols, area: areaOf(lattice) };
  const report = {
    valid: true,
    ...size,
    criticalPath: exact ? sites.length : null,
    cells: namedCells(lattice, fn.inputs),
  };
  const delay = exact ? sites.length : `at least ${Math.max(sites.length, lattice.rows)}`;
  tell(
    flags.json
      ? JSON.stringify(report)
      : `Valid. ${size.rows}×${size.cols}, area ${size.area}, critical path ${delay}.`,
  );
  if (flags.format) print(lattice);
}

export function addVerifyCommand(program: Command): void {
  const command = withFunctionFile(
    program.command('verify').description('check that a lattice computes a function'),
  )
    .argument('<lattice>', 'a grid, sheet or list of literals, or - for standard input')
    .option('--input-names <a,b,…>', "the lattice's own names for the inputs, in column order", nameList);
  withLatticeFormat(command, 'print a valid lattice in this format')
    .option(
      '--seconds <S>',
      `past 20 inputs, when the verdict is unknown (default: ${HOST_LIMITS.satSeconds[0]})`,
      positiveNumber,
    )
    .option('--json', 'print the verdict as JSON')
    .action(verifyFiles);
}
