// What a kind of problem must say of itself. docs/development.md says how to add one.

import type { ZodType } from 'zod';
import { ATLAS_CONTRIBUTOR, type Credit } from '../admission/credit.js';
import type { RunOutcome, VerifiedOutcome } from '../admission/outcomes.js';
import type { Judged, VerifiedSolution } from '../admission/solutions.js';
import type { Shape } from '../lattice/lattice.js';
import type { Size } from '../lattice/objectives.js';
import type { Saved } from '../store/credits.js';
import type { Run } from '../store/rows.js';
import type { RunResult, RunSpec } from '../store/runs.js';
import type { Transaction } from '../store/transaction.js';
import { type AnyAlgorithm, versionOf } from '../support/algorithm.js';
import type { Member, Script } from '../support/team.js';

/** What every run reports. A later report replaces the fields of an earlier one. */
export interface RunReport {
  readonly seconds: number;
  /** This and `outcome` come with the last report only. */
  readonly timedOut?: boolean;
  readonly outcome?: RunOutcome;
}

export type Reporter<Found> = Pick<Member<Found & RunReport>, 'report'> &
  Partial<Pick<Member<Found>, 'stopFlag'>>;

export interface Loaded<Task> {
  /** Plain data, for another thread. */
  readonly task: Task;
  /** The run's result until it finds a better one. */
  readonly start?: ResultIds;
  /** The seconds of earlier attempts that this one builds on. */
  readonly spent?: number;
}

export type ResultIds = Pick<RunResult, 'latticeId' | 'layoutId' | 'solutionId'>;

/** A finished run from a dump, with the restored solutions that it names. */
export interface DumpedRun {
  readonly said: RunOutcome;
  readonly lattice?: Saved & Shape & Size;
  readonly layout?: Saved & { readonly classId: number; readonly latticeId: number; readonly layers: number };
  readonly solution?: Saved & Omit<VerifiedSolution, 'body'>;
}

/** For a kind whose solutions are neither lattices nor layouts. The store, the dump and the audit need no more. */
export interface SolutionFormat<Subject = object> {
  /** Names its lines in a dump. */
  readonly noun: string;
  readonly subject: ZodType<Subject>;
  /** Reads and checks anyone's solution, on a thread. */
  judge(subject: Subject, text: string, isLeast: boolean): Judged;
  /** Without this, none is ever called optimal. */
  proveLeast?(
    subject: Subject,
    cost: number,
    seconds: number,
  ): Promise<'least' | 'beaten' | 'unknown' | 'timed-out'>;
}

export interface Problem<Task = unknown, Found = object, Checked = object> {
  readonly kind: string;
  readonly algorithms: readonly AnyAlgorithm[];
  /** What its runs are about, besides their parameters. A lattice comes with its function. */
  readonly subject?: 'function' | 'lattice';
  readonly solutions?: SolutionFormat;
  readonly solver: Script<(task: Task, reporter: Reporter<Found>) => Promise<Found & RunReport>>;
  /** `earlier` is the run's row, if it has one to go on from. */
  load(tx: Transaction, spec: RunSpec, earlier?: Run): Promise<Loaded<Task>>;
  /** On a thread. It may give an `outcome` in place of the run's own word. */
  admit(task: Task, found: Partial<Found> & RunReport): Checked & { readonly outcome?: VerifiedOutcome };
  save(tx: Transaction, spec: RunSpec, checked: Checked & RunReport, task: Task): Promise<ResultIds>;
  /** The outcome of a dumped run. Null if its solutions do not answer what it asked. */
  restore(
    run: DumpedRun,
    spec: RunSpec,
    tx: Transaction,
    admit: (task: Task, found: RunReport) => Promise<{ outcome?: VerifiedOutcome }>,
  ): Promise<VerifiedOutcome | null>;
}

/** What identifies a run of this algorithm. */
export function specOf(
  { kind }: Pick<Problem, 'kind'>,
  algorithm: AnyAlgorithm,
  parameters: object,
  rest: Partial<RunSpec> = {},
): RunSpec {
  return { kind, algorithm: algorithm.name, version: versionOf(algorithm), parameters, warm: false, ...rest };
}

export function creditOfRun({ algorithm }: RunSpec, { seconds }: RunReport): Credit {
  return { algorithm, contributorName: ATLAS_CONTRIBUTOR, seconds };
}
