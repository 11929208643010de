// Every output of a circuit, on threads that they share.

import { type SynthesisOptions, type SynthesisResult, synthesize } from '../buildable/synthesize.js';
import { checkedGoal } from '../lattice/goal.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { AtlasError, badInput, type ErrorCode } from '../support/atlas-error.js';
import { deadlineIn } from '../support/deadline.js';
import { mapLimited } from '../support/map-limited.js';
import { type Script, Team } from '../support/team.js';
import { checkSupported, type GivenParameters, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import { type ArrayOutput, type ArraySearch, findArray, type LatticeArray } from './array.js';
import type { narrowLattice } from './narrow-lattice.js';

export interface CircuitOutput {
  readonly fn: AnyFunction | null;
  /** Why it has no function. */
  readonly problem?: string;
}

/** Each output is built when its turn comes. `openFile` gives one of these. */
export interface CircuitSource<Output extends CircuitOutput> {
  readonly outputCount: number;
  build(index: number): Output;
}

/** It has a `result` or an `error`. */
export interface OutputOutcome<Output extends CircuitOutput = CircuitOutput> {
  readonly index: number;
  readonly output?: Output;
  readonly result?: SynthesisResult;
  readonly error?: { readonly code: ErrorCode; readonly message: string };
}

/** As those of `synthesize`, for each output. */
export interface CircuitOptions<Output extends CircuitOutput = CircuitOutput>
  extends GivenParameters,
    Pick<SynthesisOptions, 'algorithm' | 'stopFlag'> {
  /** Also puts the outputs into one array, which takes `seconds` for each once more. */
  readonly array?: boolean;
  readonly onOutput?: (outcome: OutputOutcome<Output>) => void;
  readonly onArray?: ArraySearch['onRound'];
}

/** What `synthesizeCircuit` found. */
export interface CircuitResult<Output extends CircuitOutput = CircuitOutput> {
  /** In output order. */
  readonly outputs: readonly OutputOutcome<Output>[];
  /** If it was asked for. Null when an output has no lattice. */
  readonly array?: LatticeArray | null;
}

const SYNTHESIZE: Script<typeof synthesizeOutput> = {
  module: 'circuit/synthesize-circuit',
  name: 'synthesizeOutput',
};
const NARROW: Script<typeof narrowLattice> = { module: 'circuit/narrow-lattice', name: 'narrowLattice' };

export function synthesizeOutput([fn, options]: [AnyFunction, SynthesisOptions]): Promise<SynthesisResult> {
  return synthesize(fn, options);
}

function arrayOutputs(outcomes: readonly OutputOutcome[]): ArrayOutput[] | null {
  const outputs = outcomes.flatMap(({ output, result }) =>
    output?.fn && result?.lattice
      ? { fn: output.fn, known: [result.lattice], leastArea: result.lowerBound.area }
      : [],
  );
  return outputs.length === outcomes.length ? outputs : null;
}

/** `seconds` is for each output. One that fails does not stop the others. */
export async function synthesizeCircuit<Output extends CircuitOutput>(
  circuit: CircuitSource<Output>,
  { array, onOutput, onArray, ...given }: CircuitOptions<Output> = {},
): Promise<CircuitResult<Output>> {
  const parameters = resolveParameters(given);
  const { seconds, threads, seed } = parameters;
  checkSupported(synthesisAlgorithm(given.algorithm), parameters);
  if (array && Object.keys(checkedGoal(parameters)).length > 0)
    throw badInput(
      'An array chooses its own height for the least area, so it takes no shape, delay limit or layout.',
    );
  const atOnce = Math.max(1, Math.min(threads, circuit.outputCount));
  const options = { ...given, threads: Math.floor(threads / atOnce) };
  const team = new Team();
  const outcomeOf = async (index: number): Promise<OutputOutcome<Output>> => {
    let output: Output | undefined;
    try {
      output = circuit.build(index);
      if (!output.fn) throw new AtlasError('LIMIT_EXCEEDED', output.problem as string);
      return { index, output, result: await team.run(SYNTHESIZE, [output.fn, options]) };
    } catch (error) {
      if (!(error instanceof AtlasError)) throw error;
      return { index, output, error: { code: error.code, message: error.message } };
    }
  };
  try {
    const finish = async (index: number): Promise<OutputOutcome<Output>> => {
      const outcome = await outcomeOf(index);
      onOutput?.(outcome);
      return outcome;
    };
    const outputs = await mapLimited([...Array(circuit.outputCount).keys()], finish, atOnce);
    if (!array) return { outputs };
    const parts = arrayOutputs(outputs);
    const narrow: ArraySearch['narrow'] = (tasks) =>
      mapLimited(tasks, (task) => team.run(NARROW, task), atOnce);
    const deadline = deadlineIn(Infinity, given.stopFlag);
    return {
      outputs,
      array: parts && (await findArray(parts, { seconds, seed, deadline, narrow, onRound: onArray })),
    };
  } finally {
    await team.stop();
  }
}
