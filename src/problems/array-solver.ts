import { type ArrayOutput, findArray, type LatticeArray } from '../circuit/array.js';
import { narrowestWithin } from '../circuit/narrow-lattice.js';
import { type Lattice, type Shape, substituteInputs } from '../lattice/lattice.js';
import type { FunctionRow } from '../store/functions.js';
import { deadlineIn, isOver } from '../support/deadline.js';
import type { Reporter, RunReport } from './problem.js';

export interface ArrayTask {
  /** Each is its class's representative, so that what is found can be stored. */
  readonly outputs: readonly (ArrayOutput & { readonly row: FunctionRow })[];
  /** For all outputs together. */
  readonly seconds: number;
  readonly seed: number;
}

export interface ArrayFindings {
  /** For each output, its lattice in the best array so far, if that is new. */
  readonly lattices?: readonly (Lattice | null)[];
}

export async function solveArray(
  { outputs, seconds, seed }: ArrayTask,
  { stopFlag, report }: Reporter<ArrayFindings>,
): Promise<RunReport> {
  const [startedAt, stored] = [performance.now(), new Set(outputs.flatMap(({ known }) => known))];
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  const onRound = ({ rows }: Shape): void => {
    const used = outputs.map(({ known }) => narrowestWithin(known, rows) as Lattice);
    report({ seconds: elapsed(), lattices: used.map((lattice) => (stored.has(lattice) ? null : lattice)) });
  };
  const deadline = deadlineIn(seconds, stopFlag);
  await findArray(outputs, { seconds: seconds / outputs.length, deadline, seed, onRound });
  return { seconds: elapsed(), timedOut: isOver(deadline), outcome: {} };
}

/** The best array of the lattices that are known, each in its own function's inputs. */
export async function assembleArray(outputs: ArrayTask['outputs']): Promise<LatticeArray> {
  const array = await findArray(outputs, { seconds: 0, deadline: deadlineIn(0), seed: 1 });
  const parts = array.parts.map((part, at) => ({
    ...part,
    lattice: substituteInputs(part.lattice, outputs[at].row.fromCanonical),
  }));
  return { ...array, parts };
}
