// What refers to solutions: decompositions, finished runs and the admins' acts.

import { checkMethodName } from '../../admission/names.js';
import { admitOutcome } from '../../admission/outcomes.js';
import { goalOf } from '../../buildable/given-goal.js';
import { fitsWithin } from '../../lattice/compose.js';
import { substituteInputs } from '../../lattice/lattice.js';
import { isStretchOf } from '../../layout/stretch/lines.js';
import { tabulated } from '../../logic/wide-function.js';
import { saveDecompositions } from '../../store/decompositions.js';
import { readGrids } from '../../store/lattices.js';
import { restoreAct } from '../../store/moderation.js';
import type { RunResult, RunSpec } from '../../store/runs.js';
import { saveFinishedRuns } from '../../store/runs.js';
import { keyOfValue } from '../../support/key-of-value.js';
import { resolveParameters } from '../../synthesis/parameters.js';
import { atLine, refused } from './admit-lines.js';
import type { Placed } from './dump-format.js';
import { PROBLEM } from './dump-format.js';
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
    const verified = await atLine(line, () => services.quick('admitParts', lattice, parts));
    await saveDecompositions(tx, [
      { request: line.request, latticeId, verified, functions: own.map(({ row }) => row) },
    ]);
  };

/** The solutions of a run must answer the question that it asked. */
async function resultOfRun(restoration: Restoration, line: Placed<'run'>, spec: RunSpec): Promise<RunResult> {
  const { services, tx, functions, layouts, hyperterms } = restoration;
  const { kind, seconds, timedOut } = line;
  const { shape, maxDelay = Infinity } = await atLine(line, () => resolveParameters(spec.parameters));
  const check = (holds: boolean): void => {
    if (!holds) throw refused(line, 'Its result does not answer what it asked.');
  };
  const said = line.outcome ?? {};
  if (kind === 'HYPERTERM') {
    const { data: problem } = PROBLEM.safeParse(line.parameters.problem);
    const hyperterm = line.hyperterm === null ? undefined : hyperterms.require(line.hyperterm, line);
    check(problem !== undefined && keyOfValue(problem) === keyOfValue(hyperterm?.problem ?? problem));
    const outcome = admitOutcome({ kind, counts: hyperterm?.counts }, said);
    return { seconds, timedOut, hypertermId: hyperterm?.id, outcome };
  }
  const layout = line.layout === null ? undefined : layouts.require(line.layout, line);
  if (kind === 'SYNTHESIS') {
    const lattice = line.lattice === null ? undefined : restoration.latticeOf(line);
    if (lattice) check(lattice.longestPath <= maxDelay && fitsWithin(lattice, shape ?? lattice));
    const goal = await atLine(line, () => goalOf(spec.parameters));
    check(Boolean(goal) === 'objective' in spec.parameters);
    check(
      goal
        ? layout?.latticeId === lattice?.id && (layout?.layerCount ?? 0) <= (goal.maxLayers ?? Infinity)
        : !layout,
    );
    return {
      seconds,
      timedOut,
      latticeId: lattice?.id,
      layoutId: layout?.id,
      outcome: admitOutcome({ kind }, said),
    };
  }
  const latticeId = spec.routedLatticeId as number;
  const [[lattice], { fn }] = [await readGrids(tx, [latticeId]), functions.require(line.function, line).form];
  const wired = layout?.latticeId === latticeId;
  if (layout && !wired)
    check(
      layout.classId === spec.fn?.classId &&
        isStretchOf(lattice, (await readGrids(tx, [layout.latticeId]))[0]),
    );
  const outcome = await services.quick('admitOutcome', { kind, fn, lattice, wired }, said);
  return { seconds, timedOut, latticeId, layoutId: layout?.id, outcome };
}

async function specOfLine(restoration: Restoration, line: Placed<'run'>): Promise<RunSpec> {
  const { kind, version, warm } = line;
  return {
    ...{ kind, version, warm },
    algorithm: await atLine(line, () => checkMethodName(line.algorithm)),
    parameters: Object.fromEntries(Object.entries(line.parameters).filter(([, value]) => value !== null)),
    fn: kind === 'HYPERTERM' ? undefined : restoration.functions.require(line.function, line).row,
    routedLatticeId: kind === 'LAYOUT' ? restoration.latticeOf(line).id : undefined,
    reportedBy: restoration.trust.stranger ?? line.reportedBy,
  };
}

export const restoreRuns: Restorer<'run'> = async (restoration, lines) => async () => {
  const entries = [];
  for (const line of lines) {
    const spec = await specOfLine(restoration, line);
    entries.push({
      spec,
      result: await resultOfRun(restoration, line, spec),
      finishedAt: new Date(line.date),
    });
  }
  await saveFinishedRuns(restoration.tx, entries);
};

/** A stranger's admins have a say only over what their own dump has brought. */
export const restoreModerations: Restorer<'moderation'> = async (restoration, lines) => async () => {
  const { tx, lattices, layouts, hyperterms, trust } = restoration;
  const restored = { LATTICE: lattices, LAYOUT: layouts, HYPERTERM: hyperterms };
  for (const line of lines) {
    const { kind, hidden, reason, by } = line;
    const { id: contributionId, isNew } = restored[kind].require(line.contribution, line);
    if (isNew || !trust.stranger)
      await restoreAct(tx, { kind, contributionId, hidden, reason, by, createdAt: new Date(line.date) });
  }
};
