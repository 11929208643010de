import { type BooleanFunction, MAX_INPUTS } from '../../logic/boolean-function.js';
import { type AnyFunction, MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import { AtlasError, badInput } from '../../support/atlas-error.js';
import { unambiguousNames } from '../input-names.js';
import { counted, decodeText } from '../text.js';
import { type Allowance, allowance, buildOutput, type FunctionOutput } from './build-output.js';
import type { FunctionFormat } from './detect-format.js';
import { parseFile } from './parse-file.js';

export type { FunctionFormat, FunctionOutput };

/** How to read a text, where it does not tell itself. */
export interface ReadOptions {
  /** Otherwise told from the file's name, or else from the text. */
  readonly format?: FunctionFormat;
  readonly fileName?: string;
  /**
   * Builds this output alone, counted from 0. It is then the only entry of `outputs`.
   * The main output is the first, but for expressions that a later line uses.
   */
  readonly output?: number | 'main';
}

/** A file with all its outputs built. */
export interface FunctionFile<Fn extends AnyFunction = BooleanFunction> {
  readonly format: FunctionFormat;
  /** The format in words, such as "a truth table by rows". */
  readonly description: string;
  /** All that the file declares, in column order. */
  readonly inputs: string[];
  readonly outputs: FunctionOutput<Fn>[];
  /** How many the file has, even when one alone was built. */
  readonly outputCount: number;
  readonly warnings: string[];
}

/** A parsed file whose outputs are built one by one, each within limits of its own unless they are to share. */
export interface OpenFile extends Omit<FunctionFile, 'outputs'> {
  readonly mainOutput: number;
  build(index: number, shared?: Allowance): FunctionOutput<AnyFunction>;
}

/** Parses a file, and builds each output only when it is asked for. */
export function openFile(source: string | Uint8Array, options: ReadOptions = {}): OpenFile {
  const text = typeof source === 'string' ? source : decodeText(source);
  const {
    format,
    description,
    warnings,
    outputs,
    mainOutput = 0,
    ...parsed
  } = parseFile(text, options.format, options.fileName);
  const inputs = unambiguousNames(parsed.inputs, warnings);
  const build: OpenFile['build'] = (index, shared = allowance(MAX_WIDE_INPUTS)) => {
    if (outputs[index]) return buildOutput(outputs[index], index, inputs, shared);
    throw badInput(
      `There is no output ${index}: the file has ${counted(outputs.length, 'output')}, counted from 0.`,
    );
  };
  return { format, description, inputs, outputCount: outputs.length, warnings, mainOutput, build };
}

function readWithin(
  mostInputs: number,
  source: string | Uint8Array,
  options: ReadOptions,
): FunctionFile<AnyFunction> {
  const { build, mainOutput, ...file } = openFile(source, options);
  const output = options.output === 'main' ? mainOutput : options.output;
  const shared = allowance(mostInputs);
  const indices = output === undefined ? [...Array(file.outputCount).keys()] : [output];
  return { ...file, outputs: indices.map((index) => build(index, shared)) };
}

/** Reads text, or a file's bytes, in any of the formats of `docs/formats.md`. */
export function readAnyFunctions(
  source: string | Uint8Array,
  options: ReadOptions = {},
): FunctionFile<AnyFunction> {
  return readWithin(MAX_WIDE_INPUTS, source, options);
}

/** As `readAnyFunctions`, for a caller who needs truth tables: a wide output is past the limit. */
export function readFunctions(source: string | Uint8Array, options: ReadOptions = {}): FunctionFile {
  return readWithin(MAX_INPUTS, source, options) as FunctionFile;
}

/** An output's function, or the error that says why it has none. */
export function functionOf<Fn extends AnyFunction>(
  { fn, problem }: FunctionOutput<Fn>,
  limit: number = MAX_WIDE_INPUTS,
): Fn {
  if (!fn) throw new AtlasError('LIMIT_EXCEEDED', problem as string, { limit });
  return fn;
}

/** One output of a file: the main one, unless `options.output` names another. */
export function readAnyFunction(source: string | Uint8Array, options: ReadOptions = {}): AnyFunction {
  return functionOf(readAnyFunctions(source, { ...options, output: options.output ?? 'main' }).outputs[0]);
}

/** As `readAnyFunction`, for a caller who needs a truth table. */
export function readFunction(source: string | Uint8Array, options: ReadOptions = {}): BooleanFunction {
  return functionOf(
    readFunctions(source, { ...options, output: options.output ?? 'main' }).outputs[0],
    MAX_INPUTS,
  );
}
