// Every output of a circuit, on threads that they share.
import type { GivenGoal } from '../buildable/given-goal.js';
import { goalOf } from '../buildable/given-goal.js';
import type { SynthesisOptions, SynthesisResult } from '../buildable/synthesize.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { ErrorCode } from '../support/atlas-error.js';
import { AtlasError } from '../support/atlas-error.js';
import { deadlineIn } from '../support/deadline.js';
import { startPool } from '../support/start-pool.js';
import { valueOrThrow } from '../support/thread-errors.js';
import type { GivenParameters } from '../synthesis/parameters.js';
import { checkSupported, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import type { ArrayOutput, ArraySearch, LatticeArray } from './array.js';
import { findArray } from './array.js';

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

export interface CircuitOptions<Output extends CircuitOutput = CircuitOutput>
  extends GivenParameters,
    GivenGoal,
    Pick<SynthesisOptions, 'algorithm' | 'stopFlag'> {
  /** Also puts the outputs into one array, which takes `seconds` for each once more. */
  readonly array?: boolean;
  readonly onOutput?: (outcome: OutputOutcome<Output>) => void;
  readonly onArray?: ArraySearch['onRound'];
}

export interface CircuitResult<Output extends CircuitOutput = CircuitOutput> {
  /** In output order. */
  readonly outputs: readonly OutputOutcome<Output>[];
  /** If it was asked for. Null when an output has no lattice. */
  readonly array?: LatticeArray | null;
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
  const { seconds, threads, seed, maxDelay, shape } = parameters;
  checkSupported(synthesisAlgorithm(given.algorithm), parameters);
  if ((goalOf(given) || maxDelay || shape) && array)
    throw new AtlasError(
      'BAD_INPUT',
      'An array chooses its own height for the least area, so it takes no shape, delay limit or layout.',
    );
  const lanes = Math.max(1, Math.min(threads, circuit.outputCount));
  const options = { ...given, threads: Math.floor(threads / lanes) };
  const pool = startPool('dist/src/circuit/circuit-thread.js', {
    minThreads: lanes,
    maxThreads: lanes,
    execArgv: [],
  });
  const outcomeOf = async (index: number): Promise<OutputOutcome<Output>> => {
    let output: Output | undefined;
    try {
      output = circuit.build(index);
      if (!output.fn) throw new AtlasError('LIMIT_EXCEEDED', output.problem as string);
      return {
        index,
        output,
        result: valueOrThrow(await pool.run({ fn: output.fn, options }, { name: 'synthesizeOutput' })),
      };
    } catch (error) {
      if (!(error instanceof AtlasError)) throw error;
      return { index, output, error: { code: error.code, message: error.message } };
    }
  };
  try {
    const outputs: OutputOutcome<Output>[] = [];
    const waiting = Array(circuit.outputCount).keys();
    const work = async (): Promise<void> => {
      for (const index of waiting) {
        outputs[index] = await outcomeOf(index);
        onOutput?.(outputs[index]);
      }
    };
    await Promise.all(Array.from({ length: lanes }, work));
    if (!array) return { outputs };
    const parts = arrayOutputs(outputs);
    const narrow: ArraySearch['narrow'] = (task) => pool.run(task, { name: 'narrowLattice' });
    const deadline = deadlineIn(Number.POSITIVE_INFINITY, given.stopFlag);
    return {
      outputs,
      array: parts && (await findArray(parts, { seconds, seed, deadline, narrow, onRound: onArray })),
    };
  } finally {
    await pool.destroy();
  }
}
