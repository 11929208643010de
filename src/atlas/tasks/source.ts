import { describeReading } from '../../formats/function/describe-reading.js';
import {
  type FunctionFile,
  type ReadOptions,
  readAnyFunctions,
} from '../../formats/function/read-functions.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { badInput } from '../../support/atlas-error.js';

/** A function's file, as a request brings it. */
export interface Source {
  readonly content: string;
  readonly isBase64: boolean;
  readonly options: ReadOptions;
}

export interface Reading extends Pick<FunctionFile, 'format' | 'outputCount' | 'warnings'> {
  readonly summary: string;
  readonly output: number;
  readonly outputName: string | null;
  readonly inputs: string[] | null;
  readonly declaredInputs: string[];
  readonly problem: string | null;
}

function bytesOf(base64: string): Uint8Array {
  // Node would skip any other character, and decode the rest as some other file.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(base64)) throw badInput('`base64` is not Base64.');
  return Buffer.from(base64, 'base64');
}

export function readSource(
  { content, isBase64, options }: Source,
  output: ReadOptions['output'] = options.output,
): FunctionFile<AnyFunction> {
  return readAnyFunctions(isBase64 ? bytesOf(content) : content, { ...options, output });
}

export function describeSource(source: Source): Reading {
  const file = readSource(source, source.options.output ?? 'main');
  const { format, outputCount, warnings, inputs, outputs } = file;
  const [{ index, name, fn, problem = null }] = outputs;
  return {
    format,
    summary: describeReading(file, outputs[0]),
    output: index,
    outputName: name,
    outputCount,
    inputs: fn && [...fn.inputs],
    declaredInputs: inputs,
    problem,
    warnings,
  };
}
