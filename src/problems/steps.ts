// The steps of a run, for any kind: load, solve, admit, save.

import { admitOutcome, type VerifiedOutcome } from '../admission/outcomes.js';
import type { Run } from '../store/rows.js';
import type { RunResult, RunSpec } from '../store/runs.js';
import type { Transaction } from '../store/transaction.js';
import { loadScript } from '../support/team.js';
import type { Loaded, RunReport } from './problem.js';
import { problemOf } from './registry.js';

export type CheckedReport = RunReport & { readonly outcome?: VerifiedOutcome };

export function specOfRun(run: Run): RunSpec {
  const { kind, algorithm, version, parameters, warm, classId, functionId } = run;
  const fn = classId === null || functionId === null ? undefined : { id: functionId, classId };
  const latticeId = problemOf(run).subject === 'lattice' ? (run.latticeId as number) : undefined;
  return { kind, algorithm, version, parameters: parameters as object, warm, fn, latticeId };
}

/** Run it on a worker thread. */
export function admitReport(kind: string, task: unknown, found: RunReport): CheckedReport {
  const { seconds, timedOut, outcome } = found;
  return {
    seconds,
    timedOut,
    outcome: outcome && admitOutcome(outcome),
    ...problemOf({ kind }).admit(task, found),
  };
}

/** Solves and admits on the calling thread. */
export async function perform(kind: string, task: unknown): Promise<CheckedReport> {
  const [solve, found] = [await loadScript(problemOf({ kind }).solver), {}];
  const last = await solve(task, { report: (more) => Object.assign(found, more) });
  return admitReport(kind, task, { ...found, ...last });
}

/** Stores what was found, and returns the changes to its run. */
export async function saveReport(
  tx: Transaction,
  spec: RunSpec,
  { task, start }: Loaded<unknown>,
  checked: CheckedReport,
): Promise<RunResult> {
  const { seconds, timedOut, outcome } = checked;
  const ids = Object.entries(await problemOf(spec).save(tx, spec, checked, task)).filter(([, id]) => id);
  return { seconds, timedOut, outcome, ...start, ...Object.fromEntries(ids) };
}
