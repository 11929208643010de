// A lattice for one function, with its layout if the goal asks for one.

import { admitOutcome } from '../admission/outcomes.js';
import { admitRefutation, type VerifiedRefutation } from '../admission/refutations.js';
import { admitLattice, type VerifiedLattice } from '../admission/solutions.js';
import { WIRED_AUTO } from '../buildable/synthesize-buildable.js';
import { checkedGoal, solutionTypeOf } from '../lattice/goal.js';
import { isWithin, latticeLimits } from '../lattice/limits.js';
import { bareRefutation } from '../lattice/lower-bound.js';
import { FRONTS } from '../lattice/objectives.js';
import { readRepresentative } from '../store/functions.js';
import { readGrids, readLatticeRows } from '../store/lattices.js';
import { layoutOfRow, readLayouts, readWirings } from '../store/layouts.js';
import { saveRefutations } from '../store/refutations.js';
import type { RunSpec } from '../store/runs.js';
import { addSearchEffort } from '../store/search-effort.js';
import { readStandings } from '../store/standing.js';
import type { Transaction } from '../store/transaction.js';
import { versionOf } from '../support/algorithm.js';
import { frontOf } from '../support/front.js';
import { type GivenParameters, memoParameters, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm, synthesisAlgorithms } from '../synthesis/registry.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';
import { creditOfRun, type Problem, specOf } from './problem.js';
import type { SynthesisFindings, SynthesisTask } from './synthesis-solver.js';
import { admitWired, saveFoundLattice, saveWired, type VerifiedWired } from './wired-lattices.js';

type Subject = NonNullable<RunSpec['fn']>;

interface Checked extends Pick<SynthesisFindings, 'isCopy' | 'kept'> {
  readonly lattice?: VerifiedLattice;
  readonly refutations: VerifiedRefutation[];
  readonly wired: VerifiedWired[];
}

export function parametersOf({ parameters }: { readonly parameters: unknown }): Partial<SynthesisParameters> {
  return parameters as Partial<SynthesisParameters>;
}

export function synthesisSpec(
  { id, classId }: Subject,
  name: string | undefined,
  given: GivenParameters = {},
  cold: boolean = false,
): RunSpec {
  const algorithm = synthesisAlgorithm(name);
  const parameters = memoParameters(algorithm, resolveParameters(given));
  const version = versionOf(solutionTypeOf(parameters) === 'layout' ? WIRED_AUTO : algorithm);
  const warm = !cold && algorithm.resumes === true;
  return specOf(synthesisProblem, algorithm, parameters, { fn: { id, classId }, version, warm });
}

/** Its own best so far and, if it is warm, the front of those that surely meet its limits. */
async function layoutsToGoOnFrom(
  tx: Transaction,
  spec: RunSpec,
  ownId?: number | null,
): Promise<SynthesisTask['stored']> {
  const all = await readLayouts(tx, [(spec.fn as Subject).classId]);
  const usable = all.filter((row) => spec.warm && isWithin(row, parametersOf(spec)));
  const ids = [...frontOf(usable, FRONTS.layout), ...all.filter(({ id }) => id === ownId)].map(
    ({ id }) => id,
  );
  const rows = await readWirings(tx, ids);
  return rows.map((row) => ({
    ids: { latticeId: row.latticeId, layoutId: row.id },
    layout: layoutOfRow(row),
  }));
}

export const synthesisProblem: Problem<SynthesisTask, SynthesisFindings, Checked> = {
  kind: 'SYNTHESIS',
  algorithms: synthesisAlgorithms,
  subject: 'function',
  solver: { module: 'problems/synthesis-solver', name: 'solveSynthesis' },

  // It goes on from its best so far or, if it is warm, from the record. An algorithm that cannot starts again.
  async load(tx, spec, earlier) {
    const [{ classId }, asked] = [spec.fn as Subject, parametersOf(spec)];
    const isWired = solutionTypeOf(asked) === 'layout';
    const spent = synthesisAlgorithm(spec.algorithm).resumes ? (earlier?.seconds ?? 0) : 0;
    const seconds = asked.seconds && Math.max(Math.min(asked.seconds, 1), asked.seconds - spent);
    const [standing] = spec.warm ? await readStandings(tx, [classId]) : [];
    const [own] = earlier?.latticeId ? await readLatticeRows(tx, [earlier.latticeId]) : [];
    const from = standing?.best(latticeLimits(asked)) ?? own;
    const task = {
      ...{
        algorithm: spec.algorithm,
        parameters: { ...asked, seconds },
        fn: await readRepresentative(tx, classId),
      },
      start: from && (await readGrids(tx, [from.id]))[0],
      derivedFromId: spec.warm ? from?.id : undefined,
      refuted: standing?.refutations.map(bareRefutation),
      stored: isWired ? await layoutsToGoOnFrom(tx, spec, earlier?.layoutId) : undefined,
    };
    return { task, spent, start: isWired || asked.shape ? undefined : { latticeId: from?.id } };
  },

  admit: ({ fn }, { lattice, isCopy, refutations = [], wired = [], kept }) => ({
    ...{ lattice: lattice && admitLattice({ fn }, lattice), isCopy, kept },
    refutations: refutations.map((refutation) => admitRefutation(fn, refutation, 'PROVER')),
    wired: wired.map((each) => admitWired(fn, each)),
  }),

  async save(tx, spec, checked, { derivedFromId }) {
    const [fn, asked] = [spec.fn as Subject, parametersOf(spec)];
    const origin = { ...creditOfRun(spec, checked), fn, derivedFromId };
    const { lattice, isCopy, refutations, wired, kept, outcome, seconds } = checked;
    const latticeId = lattice && (await saveFoundLattice(tx, { ...origin, verified: lattice }, isCopy));
    await saveRefutations(
      tx,
      refutations.map((verified) => ({ ...origin, verified })),
    );
    if (solutionTypeOf(asked) === 'layout') {
      // The result goes first, so that no other passes through the history of records.
      const ids = [];
      for (const each of wired) ids.push(await saveWired(tx, origin, each));
      return kept ?? ids[0] ?? {};
    }
    if (outcome && !asked.shape && !asked.options && synthesisAlgorithm(spec.algorithm).resumes)
      await addSearchEffort(tx, fn.classId, asked, seconds * (asked.threads ?? 1));
    return { latticeId };
  },

  async restore({ lattice, layout, solution, said }, spec) {
    const goal = checkedGoal(spec.parameters);
    const isPaired = solutionTypeOf(goal) === 'layout' ? layout?.latticeId === lattice?.id : !layout;
    const answers = !lattice || isWithin({ ...lattice, layers: layout?.layers }, goal);
    const isPlain = goal.objective === parametersOf(spec).objective && !solution;
    return isPaired && answers && isPlain ? admitOutcome({ statistics: said.statistics }) : null;
  },
};
