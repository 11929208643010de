// A benchmark's outputs at one height. A run stores the narrow lattices that it finds, and the array follows from
// whichever are stored and visible when it is read.

import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import { admitOutcome } from '../admission/outcomes.js';
import { admitLattice } from '../admission/solutions.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { type FunctionRow, readFunctionsBy, readRepresentatives } from '../store/functions.js';
import { type LatticeEntry, readNarrowest, saveLattices } from '../store/lattices.js';
import type { RunSpec } from '../store/runs.js';
import { readStandings } from '../store/standing.js';
import type { Transaction } from '../store/transaction.js';
import type { AnyAlgorithm } from '../support/algorithm.js';
import { notFound } from '../support/atlas-error.js';
import { groupBy } from '../support/group-by.js';
import { keyOfValue } from '../support/key-of-value.js';
import { pluck } from '../support/pluck.js';
import { localSearch } from '../synthesis/local-search.js';
import { type GivenParameters, resolveParameters } from '../synthesis/parameters.js';
import type { ArrayFindings, ArrayTask } from './array-solver.js';
import { type Problem, specOf } from './problem.js';

interface Asked extends Pick<ArrayTask, 'seconds' | 'seed'> {
  readonly benchmark: string;
  /** A name may come to stand for other functions. */
  readonly outputs: string;
}

const commonHeight: AnyAlgorithm = {
  name: 'common-height',
  version: 1,
  uses: [localSearch],
  description:
    "Seeks each output's narrowest lattice at a few heights, and takes the height of least total area.",
  parameters: ['seconds', 'seed'],
};

function digestOf(functions: readonly FunctionRow[]): string {
  return keyOfValue(pluck(functions, 'fingerprint'));
}

export function arraySpec(
  benchmark: string,
  functions: readonly FunctionRow[],
  given: GivenParameters,
): RunSpec {
  const { seconds, seed } = resolveParameters(given);
  const asked: Asked = { benchmark, outputs: digestOf(functions), seconds, seed };
  return specOf(arrayProblem, commonHeight, asked, { warm: true });
}

/** Null when the run is of another kind, or its benchmark has changed since. */
export async function functionsOfArray(
  tx: Transaction,
  { parameters }: { parameters: unknown },
): Promise<FunctionRow[] | null> {
  const { benchmark, outputs } = parameters as Asked;
  const functions =
    typeof benchmark === 'string' ? await readFunctionsBy(tx, 'benchmarkName', [benchmark]) : [];
  return digestOf(functions) === outputs ? functions : null;
}

/** Null when a function has no lattice. */
export async function readArrayOutputs(
  tx: Transaction,
  functions: readonly FunctionRow[],
): Promise<ArrayTask['outputs'] | null> {
  const classIds = pluck(functions, 'classId');
  const [representatives, standings] = [
    await readRepresentatives(tx, classIds),
    await readStandings(tx, classIds),
  ];
  const known = groupBy(await readNarrowest(tx, classIds), ({ classId }) => classId);
  if (classIds.length === 0 || !classIds.every((classId) => known.has(classId))) return null;
  return functions.map((row, at) => ({
    ...{ row, fn: representatives.get(row.classId) as AnyFunction, leastArea: standings[at].bound().area },
    known: [...(known.get(row.classId) ?? [])],
  }));
}

export const arrayProblem: Problem<
  ArrayTask,
  ArrayFindings,
  { found: Pick<LatticeEntry, 'fn' | 'verified'>[] }
> = {
  kind: 'ARRAY',
  algorithms: [commonHeight],
  solver: { module: 'problems/array-solver', name: 'solveArray' },
  async load(tx, spec) {
    const outputs = await readArrayOutputs(tx, (await functionsOfArray(tx, spec)) ?? []);
    if (!outputs) throw notFound('The benchmark has changed, or an output has no lattice.');
    return { task: { ...(spec.parameters as Asked), outputs } };
  },
  admit: ({ outputs }, { lattices = [] }) => ({
    found: lattices.flatMap((lattice, at) =>
      lattice ? { fn: outputs[at].row, verified: admitLattice(outputs[at], lattice) } : [],
    ),
  }),
  async save(tx, _, { found }) {
    const credit = {
      algorithm: localSearch.name,
      contributorName: ATLAS_CONTRIBUTOR,
      reference: 'Sought for an array.',
    };
    await saveLattices(
      tx,
      found.map((entry) => ({ ...credit, ...entry })),
    );
    return {};
  },
  restore: async ({ lattice, layout, solution }) => (lattice || layout || solution ? null : admitOutcome({})),
};
