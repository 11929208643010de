import { type Command, Option } from 'commander';
import { LATTICE_FORMATS, type LatticeFormat, writeLattice } from '../../formats/write-lattice.js';
import { areaOf, namedCells } from '../../lattice/lattice.js';
import type { SynthesisParameters } from '../../synthesis/algorithm.js';
import type { SynthesisResult } from '../../synthesis/synthesize.js';
import { positiveNumber, shapeArgument, wholeNumber } from '../arguments.js';
import { type FunctionFlags, readChosenFunction, withFunctionFile } from '../read-input.js';
import { runSynthesis } from '../run-synthesis.js';

interface SynthFlags extends FunctionFlags, Partial<SynthesisParameters> {
  readonly algorithm?: string;
  readonly format?: LatticeFormat;
  readonly json?: boolean;
}

function summaryOf({ lattice, fits, optimal, lowerBound }: SynthesisResult): string {
  if (!lattice)
    return fits === 'no'
      ? 'The function does not fit that shape: proved.'
      : 'No lattice was found, and none was proved impossible.';
  return `${lattice.rows}×${lattice.cols}, area ${areaOf(lattice)}, ${optimal ? 'optimal' : `lower bound ${lowerBound.area}`}.`;
}

function reportOf(result: SynthesisResult, inputs: readonly string[]): object {
  const { lattice, lowerBound, ...rest } = result;
  const size = lattice && { rows: lattice.rows, cols: lattice.cols, area: areaOf(lattice) };
  const cells = lattice && namedCells(lattice, inputs);
  return {
    cells,
    ...size,
    inputs,
    lowerBound: lowerBound.area,
    lowerBoundReason: lowerBound.reason,
    ...rest,
  };
}

async function synth(file: string, flags: SynthFlags): Promise<void> {
  const { output, inputFormat, json, format, ...options } = flags;
  const { fn, name, declaredInputs } = await readChosenFunction(file, { output, inputFormat });
  const result = await runSynthesis(fn, options);
  console.error(summaryOf(result));
  if (json) console.log(JSON.stringify(reportOf(result, fn.inputs)));
  else if (result.lattice)
    process.stdout.write(
      writeLattice(result.lattice, fn.inputs, format, { declaredInputs, outputName: name }),
    );
  if (!result.lattice) process.exitCode = 1;
}

export function addSynthCommand(program: Command): void {
  withFunctionFile(program.command('synth').description('find a small lattice for a function'))
    .option('--algorithm <name>', 'the synthesis algorithm (default: auto)')
    .option('--seconds <S>', 'time limit (default: 10)', positiveNumber)
    .option('--threads <N>', 'threads to search on', wholeNumber(1))
    .option('--max-delay <D>', 'the most switches allowed on the critical path', wholeNumber(1))
    .option('--seed <N>', 'seed of the random choices (default: 1)', wholeNumber(0))
    .option('--shape <RxC>', 'ask whether the function fits this shape', shapeArgument)
    .option('--moves <N>', 'end a local search after this many moves', wholeNumber(1))
    .option('--dulb <N>', 'troades splits while its bounds differ by more than this', wholeNumber(0))
    .addOption(
      new Option('--format <name>', 'how to print the lattice (default: text)')
        .choices(LATTICE_FORMATS)
        .conflicts('json'),
    )
    .option('--json', 'print the lattice, its bound and statistics as JSON')
    .action(synth);
}
