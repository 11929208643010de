import { createReadStream, existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { describeReading } from '../formats/function/describe-reading.js';
import { FUNCTION_FORMATS, type FunctionFormat } from '../formats/function/detect-format.js';
import { type FunctionOutput, functionOf, readAnyFunctions } from '../formats/function/read-functions.js';
import { checkLimit, READ_LIMITS } from '../formats/limits.js';
import { decodeText } from '../formats/text.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { AtlasError, badInput, placed } from '../support/atlas-error.js';
import { wholeNumber } from './arguments.js';

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A file's text, or standard input's for `-`. */
export async function readTextFile(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      checkLimit(size, READ_LIMITS.characters, `bytes in ${path}`);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof AtlasError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw badInput(`Cannot read ${path}: ${FILE_ERRORS[code] ?? message}.`);
  }
  return inFile(path, () => decodeText(Buffer.concat(chunks)));
}

/** Runs a reader, and puts the file's name before whatever it refuses. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw path === '-' ? error : placed(error, path);
  }
}

export interface FunctionFlags {
  readonly output?: number;
  readonly inputFormat?: FunctionFormat;
}

export interface ChosenFunction extends Pick<FunctionOutput, 'name' | 'formula'> {
  readonly fn: AnyFunction;
  readonly declaredInputs: string[];
}

/** Adds the FILE argument and the options that `readChosenFunction` takes. */
export function withFunctionFile(command: Command, takesAll: boolean = false): Command {
  return command
    .argument(
      '<file>',
      'an expression, truth table, PLA or netlist, a label such as b12:1, or - for standard input',
    )
    .option(
      '--output <K>',
      `which output of the file, counted from 0${takesAll ? ', or all' : ''} (default: 0)`,
      (text: string) => (takesAll && text.toLowerCase() === 'all' ? 'all' : wholeNumber(0)(text)),
    )
    .addOption(
      new Option('--input-format <name>', 'the format of the file, if it cannot be told').choices(
        FUNCTION_FORMATS,
      ),
    );
}

export function printWarnings(warnings: readonly string[] = [], path?: string): void {
  for (const warning of warnings)
    console.error(`warning: ${path && path !== '-' ? `${path}: ` : ''}${warning}`);
}

/** Says on standard error how the file was read, after any warnings. */
export async function readChosenFunction(path: string, flags: FunctionFlags): Promise<ChosenFunction> {
  const seeded =
    path === '-' || existsSync(path)
      ? undefined
      : (await import('../atlas/seeds/seeded-function.js')).seededFunction(path);
  if (seeded) {
    const { label, fn, declaredInputs, outputName: name } = seeded;
    if (flags.output !== undefined)
      throw badInput('--output chooses from a file, so it does not go with a label.');
    console.error(`Took ${label} from the seeds, with the inputs ${fn.inputs.join(', ')}.`);
    return { fn, declaredInputs, name };
  }
  const text = await readTextFile(path);
  const file = inFile(path, () =>
    readAnyFunctions(text, { fileName: path, format: flags.inputFormat, output: flags.output ?? 'main' }),
  );
  const [output] = file.outputs;
  const fn = functionOf(output);
  printWarnings(file.warnings);
  const hint = flags.output === undefined && file.outputCount > 1 ? ' Choose another with --output.' : '';
  console.error(`${describeReading(file, output)}${hint}`);
  return { ...output, fn, declaredInputs: file.inputs };
}
