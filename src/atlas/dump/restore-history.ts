// What refers to solutions: decompositions, finished runs and the admins' acts.

import { checkMethodName } from '../../admission/names.js';
import { substituteInputs } from '../../lattice/lattice.js';
import { tabulated } from '../../logic/wide-function.js';
import { problemOf } from '../../problems/registry.js';
import { saveDecompositions } from '../../store/decompositions.js';
import { readGrids } from '../../store/lattices.js';
import { restoreAct } from '../../store/moderation.js';
import { type RunResult, type RunSpec, saveFinishedRuns } from '../../store/runs.js';
import { pluck } from '../../support/pluck.js';
import { resolveParameters } from '../../synthesis/parameters.js';
import { atLine, refused } from './admit-lines.js';
import type { Placed } from './dump-format.js';
import type { Restoration, Restorer } from './restoration.js';

export const restoreDecompositions: Restorer<'decomposition'> =
  async (restoration, [line]) =>
  async () => {
    const { services, tx, functions } = restoration;
    const { id: latticeId, rows, cols } = restoration.latticeOf(line);
    const [root] = line.parts;
    if (root.fn !== line.function || root.placement.rows !== rows || root.placement.cols !== cols)
      throw refused(line, 'Its first part is not the whole.');
    const own = line.parts.map((part) => functions.require(part.fn, line));
    const lattice = substituteInputs((await readGrids(tx, [latticeId]))[0], own[0].row.fromCanonical);
    const parts = await atLine(line, () =>
      line.parts.map((part, at) => ({ ...part, fn: tabulated(own[at].own, 'A part') })),
    );
    const verified = await atLine(line, () => services.onThread('admitParts', lattice, parts));
    await saveDecompositions(tx, [
      { request: line.request, latticeId, verified, functions: pluck(own, 'row') },
    ]);
  };

/** The solutions of a run must answer the question that it asked. */
async function resultOfRun(restoration: Restoration, line: Placed<'run'>, spec: RunSpec): Promise<RunResult> {
  const { services, tx, layouts, solutions } = restoration;
  const lattice = line.lattice === null ? undefined : restoration.latticeOf(line);
  const layout = line.layout === null ? undefined : layouts.require(line.layout, line);
  const solution = line.solution === null ? undefined : solutions.require(line.solution, line);
  const outcome = await atLine(line, () => {
    resolveParameters(spec.parameters);
    const run = { lattice, layout, solution, said: line.outcome ?? {} };
    return problemOf(line).restore(run, spec, tx, (...args) =>
      services.onThread('admitReport', line.kind, ...args),
    );
  });
  if (!outcome) throw refused(line, 'Its result does not answer what it asked.');
  const ids = { latticeId: lattice?.id, layoutId: layout?.id, solutionId: solution?.id };
  return { seconds: line.seconds, timedOut: line.timedOut, outcome, ...ids };
}

async function specOfLine(restoration: Restoration, line: Placed<'run'>): Promise<RunSpec> {
  const [{ kind, version, warm }, { subject }] = [line, problemOf(line)];
  return {
    ...{ kind, version, warm },
    algorithm: await atLine(line, () => checkMethodName(line.algorithm)),
    parameters: Object.fromEntries(Object.entries(line.parameters).filter(([, value]) => value !== null)),
    fn: subject && restoration.functions.require(line.function, line).row,
    latticeId: subject === 'lattice' ? restoration.latticeOf(line).id : undefined,
    reportedBy: restoration.trust.stranger ?? line.reportedBy,
  };
}

export const restoreRuns: Restorer<'run'> = async (restoration, lines) => async () => {
  const entries = [];
  for (const line of lines) {
    const spec = await specOfLine(restoration, line);
    const result = await resultOfRun(restoration, line, spec);
    entries.push({ spec, result, finishedAt: new Date(line.date) });
  }
  await saveFinishedRuns(restoration.tx, entries, restoration.trust.isVouched);
};

/** A stranger's admins have a say only over what their own dump has brought. */
export const restoreModerations: Restorer<'moderation'> = async (restoration, lines) => async () => {
  const { tx, lattices, layouts, solutions, trust } = restoration;
  for (const line of lines) {
    const { kind, hidden, reason, by } = line;
    const restored = kind === 'LATTICE' ? lattices : kind === 'LAYOUT' ? layouts : solutions;
    const { id: contributionId, isNew } = restored.require(line.contribution, line);
    if (isNew || !trust.stranger)
      await restoreAct(tx, { kind, contributionId, hidden, reason, by, createdAt: new Date(line.date) });
  }
};
