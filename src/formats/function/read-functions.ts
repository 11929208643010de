import {
  type BooleanFunction,
  createFunction,
  MAX_INPUTS,
  shrinkToSupport,
} from '../../logic/boolean-function.js';
import type { Formula } from '../../logic/formula.js';
import { literalCount, wiredInputs } from '../../logic/network.js';
import { wordCount } from '../../logic/truth-table.js';
import { AtlasError } from '../../support/atlas-error.js';
import { unambiguousNames } from '../input-names.js';
import { type Spend, workBudget } from '../limits.js';
import { counted, decodeText } from '../text.js';
import { type Algebra, evaluateCircuit, type OnAndCare, tableAlgebra } from './algebra.js';
import type { FunctionFormat } from './detect-format.js';
import { parseFile } from './parse-file.js';
import type { CircuitOutput, TabulatedOutput } from './parsed-file.js';
import { type FindSupport, supportFinder } from './true-support.js';

export type { FunctionFormat };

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
  /** The format in words, such as "a truth table by rows". */
  readonly description: string;
  /** All that the file declares, in column order. */
  readonly inputs: string[];
  readonly outputs: FunctionOutput[];
  /** How many the file has, even when one alone was built. */
  readonly outputCount: number;
  readonly warnings: string[];
}

/** Finding the support passes over both tables a few times for each input. */
const PASSES_PER_OUTPUT = 120;
const [WORK_PER_GATE, WORK_PER_LITERAL] = [20, 4];

/** An input outside the support may take any value, so it becomes 0. */
function reindexed(formula: Formula, inputOf: (column: number) => number, spend: Spend): Formula {
  spend(WORK_PER_GATE);
  if (formula.kind === 'constant') return formula;
  if (formula.kind === 'not') return { kind: 'not', operand: reindexed(formula.operand, inputOf, spend) };
  if (formula.kind !== 'input')
    return {
      kind: formula.kind,
      operands: formula.operands.map((operand) => reindexed(operand, inputOf, spend)),
    };
  const input = inputOf(formula.input);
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
  output: CircuitOutput | TabulatedOutput,
  index: number,
  inputs: readonly string[],
  spend: Spend,
  findSupport: FindSupport,
): FunctionOutput {
  if ('tables' in output) return buildTabulated(output, index, inputs, spend);
  const { name, formula } = output;
  const circuit = output.circuit(spend);
  spend(WORK_PER_GATE * circuit.gates.length + WORK_PER_LITERAL * literalCount(circuit));
  const evaluate = <Value>(algebra: Algebra<Value>): OnAndCare<Value> => {
    output.checkConsistent?.(algebra);
    return evaluateCircuit(circuit, algebra);
  };
  const mentioned = wiredInputs(circuit);
  const columns = mentioned.length <= MAX_INPUTS ? mentioned : findSupport(evaluate, mentioned.length);
  if (!columns)
    return pastTheLimit(
      index,
      name,
      `mentions ${mentioned.length} inputs, and is too intricate to bring within`,
    );
  if (columns.length > MAX_INPUTS)
    return pastTheLimit(index, name, `depends on ${columns.length} inputs, past`);
  spend(PASSES_PER_OUTPUT * wordCount(columns.length));
  const { on, care } = evaluate(tableAlgebra(columns, spend));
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
    formula: reindexed(formula, (column) => fn.inputs.indexOf(inputs[column]), spend),
  };
}

/** Reads text, or a file's bytes, in any of the formats of `docs/formats.md`. */
export function readFunctions(source: string | Uint8Array, options: ReadOptions = {}): FunctionFile {
  const text = typeof source === 'string' ? source : decodeText(source);
  const parsed = parseFile(text, options.format, options.fileName);
  const { format, description, warnings, outputs } = parsed;
  const inputs = unambiguousNames(parsed.inputs, warnings);
  const output = options.output === 'main' ? (parsed.mainOutput ?? 0) : options.output;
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
    description,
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

/** One output of a file: the main one, unless `options.output` names another. */
export function readFunction(source: string | Uint8Array, options: ReadOptions = {}): BooleanFunction {
  return functionOf(readFunctions(source, { ...options, output: options.output ?? 'main' }).outputs[0]);
}
