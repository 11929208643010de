// A run is both a job and its memo. Its row is the truth; the queue only points at it.

import type { VerifiedOutcome } from '../admission/outcomes.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { keyOfValue } from '../support/key-of-value.js';
import { adoptOrigins } from './credits.js';
import { type JobState, Prisma, type Run } from './generated/client.js';
import { insertRows } from './insert-rows.js';
import { LOCKS } from './locks.js';
import { announceRuns } from './run-events.js';
import type { Viewer } from './tokens.js';
import type { Transaction } from './transaction.js';
import { RUN_OF_HIDDEN } from './visibility.js';

export const RUN_TASK = 'run';
export const UNFINISHED: JobState[] = ['QUEUED', 'RUNNING'];

export interface QueueEntry {
  readonly runId: number;
  readonly request: number;
}

/** What makes two runs the same. */
export interface RunSpec {
  readonly kind: string;
  readonly algorithm: string;
  readonly version: number;
  readonly parameters: object;
  readonly warm: boolean;
  readonly fn?: { readonly id: number; readonly classId: number };
  /** The lattice that it works on, if that is given. */
  readonly latticeId?: number;
  /** Whose dump it came from. Such a run is no memo, and none of the atlas's own. */
  readonly reportedBy?: string;
}

export type RunResult = Partial<
  Pick<Run, 'latticeId' | 'layoutId' | 'solutionId' | 'seconds' | 'timedOut'>
> & {
  readonly outcome?: VerifiedOutcome;
};

export interface RunFilter {
  readonly id?: number;
  readonly classId?: number;
  readonly campaignId?: number;
  readonly algorithm?: string;
  readonly state?: JobState | JobState[];
  readonly requestedBy?: string;
}

export function runConditions({ campaignId, state, ...equal }: RunFilter): Prisma.RunWhereInput {
  const campaigns = campaignId === undefined ? undefined : { some: { campaignId } };
  return { ...equal, campaigns, state: state && { in: [state].flat() } };
}

export function memoKeyOf(spec: RunSpec): string {
  const { kind, algorithm, version, parameters, warm, fn, latticeId, reportedBy } = spec;
  const key = keyOfValue([kind, algorithm, version, parameters, warm, fn?.classId, latticeId]);
  return reportedBy === undefined ? key : `${key}@${reportedBy}`;
}

function rowOf(spec: RunSpec, state: JobState): Prisma.RunCreateManyInput {
  const { fn, ...columns } = spec;
  return { ...columns, memoKey: memoKeyOf(spec), state, classId: fn?.classId, functionId: fn?.id };
}

/** The run of each spec that has one. */
export async function readRunsOf(tx: Transaction, specs: readonly RunSpec[]): Promise<(Run | undefined)[]> {
  const keys = specs.map(memoKeyOf);
  const runs = await tx.run.findMany({ where: { memoKey: { in: keys } } });
  const byKey = new Map(runs.map((run) => [run.memoKey, run]));
  return keys.map((key) => byKey.get(key));
}

export function readRun(tx: Transaction, id: number): Promise<Run | null> {
  return tx.run.findUnique({ where: { id } });
}

/** Lower numbers are taken first. */
export async function enqueue(tx: Transaction, runs: readonly Run[], priority: number): Promise<void> {
  const payloads = runs.map(({ id, request }) => JSON.stringify({ runId: id, request } satisfies QueueEntry));
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(${RUN_TASK}, payload::json, priority => ${priority}::int, max_attempts => 1000)
    FROM unnest(${payloads}::text[]) AS payload`;
  await announceRuns(tx, runs);
}

function checkJobSize({ parameters }: RunSpec): void {
  const { seconds = 0, threads = 0 }: { seconds?: number; threads?: number } = parameters;
  if (seconds > limitOf('jobSeconds')) throw limitError('jobSeconds');
  if (threads > limitOf('jobThreads')) throw limitError('jobThreads');
}

async function checkQueueShare(tx: Transaction, tokenId: number): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.tokenQueue}, ${tokenId})`;
  const waiting = await tx.run.count({ where: { state: { in: UNFINISHED }, tokenId } });
  if (waiting > limitOf('queuedJobs')) throw limitError('queuedJobs');
}

/** A run that is asked for again starts afresh, so that it ends as one whole run. What it had found stays stored. */
async function reviveRuns(
  tx: Transaction,
  specs: readonly RunSpec[],
  requester: Pick<Run, 'requestedBy' | 'tokenId'>,
): Promise<Run[]> {
  const revived = await tx.run.updateManyAndReturn({
    where: {
      memoKey: { in: specs.map(memoKeyOf) },
      OR: [{ state: { in: ['FAILED', 'CANCELLED'] } }, { state: 'DONE', ...RUN_OF_HIDDEN }],
    },
    data: {
      ...requester,
      ...{ state: 'QUEUED', request: { increment: 1 }, ticket: { increment: 1 }, failedStarts: 0 },
      ...{ layoutId: null, solutionId: null, outcome: Prisma.DbNull },
      ...{ seconds: null, timedOut: false, error: null, finishedAt: null },
    },
  });
  const onGiven = new Set(specs.flatMap((spec) => (spec.latticeId ? memoKeyOf(spec) : [])));
  const others = revived.flatMap(({ id, memoKey }) => (onGiven.has(memoKey) ? [] : id));
  if (others.length > 0)
    await tx.run.updateMany({ where: { id: { in: others } }, data: { latticeId: null } });
  return revived;
}

/** Queues the runs that are new, failed, cancelled or ended with what is now hidden. The others stay as they are. */
export async function requestRuns(
  tx: Transaction,
  specs: readonly RunSpec[],
  viewer: Viewer,
  priority: number = 0,
): Promise<Run[]> {
  specs.forEach(checkJobSize);
  const requester = { requestedBy: viewer.contributor, tokenId: viewer.tokenId };
  const data = specs.map((spec) => ({ ...rowOf(spec, 'QUEUED'), ...requester }));
  const created = await tx.run.createManyAndReturn({ data, skipDuplicates: true });
  const revived = await reviveRuns(tx, specs, requester);
  if (viewer.tokenId !== null && !viewer.admin) await checkQueueShare(tx, viewer.tokenId);
  await enqueue(tx, [...created, ...revived], priority);
  return (await readRunsOf(tx, specs)) as Run[];
}

/** For runs made outside the queue: on demand, or brought from seeds and dumps. */
export async function saveFinishedRuns(
  tx: Transaction,
  entries: readonly { spec: RunSpec; result: RunResult; finishedAt?: Date }[],
  isVouched: boolean = false,
): Promise<void> {
  const data = entries.map(({ spec, result, finishedAt = new Date() }) => ({
    ...rowOf(spec, 'DONE'),
    ...result,
    createdAt: finishedAt,
    finishedAt,
  }));
  await insertRows(tx, 'Run', data);
  if (isVouched) await adoptOrigins(tx, 'Run', ['memoKey', 'functionId'], data, true);
  // A report of a run that the atlas holds as its own, with the same result, adds nothing.
  await tx.$executeRaw`
    DELETE FROM "Run" AS report USING "Run" AS own
    WHERE report."reportedBy" IS NOT NULL AND own."memoKey" = split_part(report."memoKey", '@', 1)
      AND own."memoKey" = ANY(${data.map(({ memoKey }) => memoKey.split('@')[0])}::text[]) AND own.state = 'DONE'
      AND (own."latticeId", own."layoutId", own."solutionId")
        IS NOT DISTINCT FROM (report."latticeId", report."layoutId", report."solutionId")`;
}

/** The ticket stays, so that a worker can still store what it had found. */
export async function cancelRuns(tx: Transaction, filter: RunFilter): Promise<void> {
  const cancelled = await tx.run.updateManyAndReturn({
    where: runConditions({ ...filter, state: UNFINISHED }),
    data: { state: 'CANCELLED', finishedAt: new Date() },
    select: { id: true },
  });
  await announceRuns(tx, cancelled);
}
