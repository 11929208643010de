import {
  type BooleanFunction,
  createFunction,
  MAX_INPUTS,
  shrinkToSupport,
} from '../../logic/boolean-function.js';
import type { Formula } from '../../logic/formula.js';
import { wordCount } from '../../logic/truth-table.js';
import { AtlasError } from '../../support/atlas-error.js';
import { unambiguousNames } from '../input-names.js';
import { type Spend, workBudget } from '../limits.js';
import { contentLines, counted } from '../text.js';
import { type ParsedFile, type ParsedOutput, type TabulatedOutput, tableAlgebra } from './algebra.js';
import { parseBlif } from './blif.js';
import { detectFormat, type FunctionFormat } from './detect-format.js';
import { parseExpressions } from './expression.js';
import { parsePla } from './pla.js';
import { type FindSupport, supportFinder } from './true-support.js';
import { parseTruthTables } from './truth-tables.js';

export type { FunctionFormat };

export interface ReadOptions {
  /** Otherwise told from the file's name, or else from the text. */
  readonly format?: FunctionFormat;
  readonly fileName?: string;
  /** Builds this output alone, counted from 0. It is then the only entry of `outputs`. */
  readonly output?: number;
}

export interface FunctionOutput {
  readonly index: number;
  readonly name: string | null;
  /** Over its true support, in column order. Null when past the limit, and `problem` then says so. */
  readonly fn: BooleanFunction | null;
  readonly problem?: string;
  /** For an expression. It indexes `fn.inputs`. */
  readonly formula?: Formula;
}

export interface FunctionFile {
  readonly format: FunctionFormat;
  /** All that the file declares, in column order. */
  readonly inputs: string[];
  readonly outputs: FunctionOutput[];
  /** How many the file has, even when one alone was built. */
  readonly outputCount: number;
  readonly warnings: string[];
}

const PARSERS: Record<FunctionFormat, (text: string, fileName?: string) => ParsedFile> = {
  pla: parsePla,
  blif: parseBlif,
  expression: parseExpressions,
  'truth-table': parseTruthTables,
};

/** Finding the support passes over both tables a few times for each input. */
const PASSES_PER_OUTPUT = 120;

/** An input outside the support may take any value, so it becomes 0. */
function reindexed(formula: Formula, inputOfColumn: readonly number[]): Formula {
  if (formula.kind === 'constant') return formula;
  if (formula.kind === 'not') return { kind: 'not', operand: reindexed(formula.operand, inputOfColumn) };
  if (formula.kind !== 'input')
    return {
      kind: formula.kind,
      operands: formula.operands.map((operand) => reindexed(operand, inputOfColumn)),
    };
  const input = inputOfColumn[formula.input];
  return input < 0 ? { kind: 'constant', value: false } : { kind: 'input', input };
}

function pastTheLimit(index: number, name: string | null, cause: string): FunctionOutput {
  const problem = `Output ${index}${name === null ? '' : ` (${name})`} ${cause} the limit of ${MAX_INPUTS}.`;
  return { index, name, fn: null, problem };
}

function buildTabulated(
  { name, inputCount, tables }: TabulatedOutput,
  index: number,
  inputs: readonly string[],
  spend: Spend,
): FunctionOutput {
  spend(PASSES_PER_OUTPUT * wordCount(inputCount));
  const { on, care } = tables();
  const fn = shrinkToSupport(createFunction(inputs.slice(0, inputCount), on, care));
  return fn.inputs.length > MAX_INPUTS
    ? pastTheLimit(index, name, `depends on ${fn.inputs.length} inputs, past`)
    : { index, name, fn };
}

function buildOutput(
  output: ParsedOutput | TabulatedOutput,
  index: number,
  inputs: readonly string[],
  spend: Spend,
  findSupport: FindSupport,
): FunctionOutput {
  if ('tables' in output) return buildTabulated(output, index, inputs, spend);
  const { name, formula } = output;
  const mentioned = [...new Set(output.mentioned(spend))].sort((a, b) => a - b);
  const columns = mentioned.length <= MAX_INPUTS ? mentioned : findSupport(output);
  if (!columns)
    return pastTheLimit(
      index,
      name,
      `mentions ${mentioned.length} inputs, and is too intricate to bring within`,
    );
  if (columns.length > MAX_INPUTS)
    return pastTheLimit(index, name, `depends on ${columns.length} inputs, past`);
  spend(PASSES_PER_OUTPUT * wordCount(columns.length));
  const { on, care } = output.evaluate(tableAlgebra(columns, spend));
  const fn = shrinkToSupport(
    createFunction(
      columns.map((column) => inputs[column]),
      on,
      care,
    ),
  );
  if (!formula) return { index, name, fn };
  return {
    index,
    name,
    fn,
    formula: reindexed(
      formula,
      inputs.map((input) => fn.inputs.indexOf(input)),
    ),
  };
}

/** Reads a PLA, a BLIF file, expressions or truth tables. */
export function readFunctions(text: string, options: ReadOptions = {}): FunctionFile {
  if (contentLines(text).next().done)
    throw new AtlasError('PARSE_ERROR', 'There is no function to read: the text is empty.');
  const format = options.format ?? detectFormat(text, options.fileName);
  const { warnings, outputs, inputs: declared } = PARSERS[format](text, options.fileName);
  const inputs = unambiguousNames(declared, warnings);
  const { output } = options;
  if (output !== undefined && !outputs[output]) {
    throw new AtlasError(
      'BAD_INPUT',
      `There is no output ${output}: the file has ${counted(outputs.length, 'output')}, counted from 0.`,
    );
  }
  const spend = workBudget();
  const findSupport = supportFinder(spend);
  const indices = output === undefined ? [...outputs.keys()] : [output];
  return {
    format,
    inputs,
    outputCount: outputs.length,
    outputs: indices.map((index) => buildOutput(outputs[index], index, inputs, spend, findSupport)),
    warnings,
  };
}

/** An output's function, or the error that says why it has none. */
export function functionOf({ fn, problem }: FunctionOutput): BooleanFunction {
  if (!fn) throw new AtlasError('LIMIT_EXCEEDED', problem as string, { limit: MAX_INPUTS });
  return fn;
}

/** One output of a file: the first, unless `options.output` names another. */
export function readFunction(text: string, options: ReadOptions = {}): BooleanFunction {
  return functionOf(readFunctions(text, { ...options, output: options.output ?? 0 }).outputs[0]);
}
