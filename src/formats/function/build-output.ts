// Turns what a reader parsed into a function over its true support: a table if that is small, and else a cone.

import type { Lattice } from '../../lattice/lattice.js';
import { coneOfLattice } from '../../lattice/lattice-cone.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { evaluateCone } from '../../logic/algebra.js';
import {
  type BooleanFunction,
  createFunction,
  MAX_INPUTS,
  shrinkToSupport,
} from '../../logic/boolean-function.js';
import type { Formula } from '../../logic/formula.js';
import { type Cone, literalCount, overColumns, wiredInputs } from '../../logic/gate-graph.js';
import { wordCount } from '../../logic/truth-table.js';
import { type AnyFunction, MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import { AtlasError, withinLimits } from '../../support/atlas-error.js';
import { type Deadline, deadlineIn, secondsLeft } from '../../support/deadline.js';
import { limitOf, limitVariable } from '../../support/host-limits.js';
import { UNDECIDED, within } from '../../wide/input-solver.js';
import { trueSupport, wideFunction } from '../../wide/true-support.js';
import { type Spend, workBudget } from '../limits.js';
import type { ConeOutput, TabulatedOutput } from './parsed-file.js';
import { tableAlgebra } from './table-algebra.js';

/** One output of a file, with its function or the reason why it has none. */
export interface FunctionOutput<Fn extends AnyFunction = BooleanFunction> {
  readonly index: number;
  readonly name: string | null;
  /** Over its true support, in column order. Null when past the limit, and `problem` then says so. */
  readonly fn: Fn | null;
  readonly problem?: string;
  /** For an expression. It indexes `fn.inputs`. */
  readonly formula?: Formula;
}

/** What the outputs that are built together may cost between them. */
export interface Allowance {
  readonly mostInputs: number;
  readonly spend: Spend;
  /** For SAT. */
  readonly deadline: Deadline;
}

/** Finding the support passes over both tables a few times for each input. */
const PASSES_PER_OUTPUT = 120;
const [WORK_PER_GATE, WORK_PER_LITERAL] = [20, 4];
const LEAST_SECONDS = 0.02;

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

export function allowance(mostInputs: number): Allowance {
  return { mostInputs, spend: workBudget(), deadline: deadlineIn(limitOf('readSeconds')) };
}

/** In words, why an output has no function. */
type Refusal = string;

function pastTheLimit(cause: string, limit: number): Refusal {
  return `${cause} the limit of ${limit}.`;
}

function fromTables(
  { inputCount, tables }: TabulatedOutput,
  inputs: readonly string[],
  { spend }: Allowance,
): BooleanFunction | Refusal {
  spend(PASSES_PER_OUTPUT * wordCount(inputCount));
  const { on, care } = tables();
  const fn = shrinkToSupport(createFunction(inputs.slice(0, inputCount), on, care));
  return fn.inputs.length > MAX_INPUTS
    ? pastTheLimit(`depends on ${fn.inputs.length} inputs, which for a table is past`, MAX_INPUTS)
    : fn;
}

export function functionOfCone(
  cone: Cone,
  inputs: readonly string[],
  { mostInputs, spend, deadline }: Allowance = allowance(MAX_WIDE_INPUTS),
  checkConsistent?: ConeOutput['checkConsistent'],
): AnyFunction | Refusal {
  spend(WORK_PER_GATE * cone.gates.length + WORK_PER_LITERAL * literalCount(cone));
  const wired = wiredInputs(cone);
  const namesOf = (columns: readonly number[]): string[] => columns.map((column) => inputs[column]);
  const overTables = (columns: readonly number[]): BooleanFunction => {
    spend(PASSES_PER_OUTPUT * wordCount(columns.length));
    const algebra = tableAlgebra(columns, spend);
    if (columns === wired) checkConsistent?.(algebra);
    const { on, care } = evaluateCone(cone, algebra);
    return shrinkToSupport(createFunction(namesOf(columns), on, care));
  };
  if (wired.length <= MAX_INPUTS) return overTables(wired);

  // One intricate output must leave some time for those after it.
  const share = deadlineIn(Math.max(LEAST_SECONDS, secondsLeft(deadline) / 2));
  const reduced = withinLimits(() => {
    if (checkConsistent) within(inputs.length, [], checkConsistent, share);
    const columns = trueSupport(overColumns(cone, wired), MAX_WIDE_INPUTS, share).map((at) => wired[at]);
    const isWanted = columns.length > MAX_INPUTS && columns.length <= mostInputs;
    return {
      columns,
      wide: isWanted && wideFunction(namesOf(columns), overColumns(cone, columns), share),
    };
  });
  if (!reduced) {
    const limit = `its share of the ${limitOf('readSeconds')} s for reading a file`;
    return `mentions ${wired.length} inputs, and finding which of them matter took more than ${limit}. ${limitVariable('readSeconds')} raises that.`;
  }
  const { length } = reduced.columns;
  if (length <= mostInputs) return reduced.wide || overTables(reduced.columns);
  const cause = `depends on ${length > MAX_WIDE_INPUTS && length < wired.length ? 'at least ' : ''}${length} inputs, past`;
  return (
    pastTheLimit(cause, mostInputs) + (length > MAX_WIDE_INPUTS ? '' : ' readAnyFunctions reads it as gates.')
  );
}

export function buildOutput(
  output: ConeOutput | TabulatedOutput,
  index: number,
  inputs: readonly string[],
  allowed: Allowance,
): FunctionOutput<AnyFunction> {
  const { name } = output;
  const fn =
    'tables' in output
      ? fromTables(output, inputs, allowed)
      : functionOfCone(output.circuit(allowed.spend), inputs, allowed, output.checkConsistent);
  if (typeof fn === 'string')
    return { index, name, fn: null, problem: `Output ${index}${name === null ? '' : ` (${name})`} ${fn}` };
  if ('tables' in output || !output.formula) return { index, name, fn };
  return {
    index,
    name,
    fn,
    formula: reindexed(output.formula, (column) => fn.inputs.indexOf(inputs[column]), allowed.spend),
  };
}

/** What a lattice computes, over its true support. */
export function anyFunctionOfLattice(lattice: Lattice, inputs: readonly string[]): AnyFunction {
  if (inputs.length <= MAX_INPUTS) return shrinkToSupport(functionOfLattice(lattice, inputs));
  const fn = functionOfCone(coneOfLattice(lattice, inputs.length), inputs);
  if (typeof fn === 'string') throw new AtlasError('LIMIT_EXCEEDED', `The lattice ${fn}`, UNDECIDED);
  return fn;
}
