// A run is both a job and its memo. Its row is the truth; the queue only points at it.
import { limitError, limitOf } from '../support/host-limits.js';
import { sha256 } from '../support/sha256.js';
import type { Transaction } from './database.js';
import type { JobKind, JobState, Prisma, Run } from './generated/client.js';
import { LOCKS } from './locks.js';
import { announceRuns } from './run-events.js';
import type { Viewer } from './tokens.js';

export const RUN_TASK = 'run';
export const UNFINISHED: JobState[] = ['QUEUED', 'RUNNING'];

export interface QueueEntry {
  readonly runId: number;
  readonly request: number;
}

/** What makes two runs the same. */
export interface RunSpec {
  readonly kind: JobKind;
  readonly algorithm: string;
  readonly version: number;
  readonly parameters: object;
  readonly warm: boolean;
  readonly fn?: { readonly id: number; readonly classId: number };
  /** The lattice that a layout run routes. */
  readonly routedLatticeId?: number;
}

export type RunResult = Partial<
  Pick<Run, 'latticeId' | 'layoutId' | 'hypertermId' | 'seconds' | 'timedOut'>
> & {
  readonly outcome?: Prisma.InputJsonObject;
};

function sortedKeys(_: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for equal values, whatever the order of their keys. */
export function keyOfValue(value: unknown): string {
  return sha256(JSON.stringify(value, sortedKeys));
}

export function memoKeyOf({
  kind,
  algorithm,
  version,
  parameters,
  warm,
  fn,
  routedLatticeId,
}: RunSpec): string {
  return keyOfValue([kind, algorithm, version, parameters, warm, fn?.classId, routedLatticeId]);
}

function rowOf(spec: RunSpec, state: JobState): Prisma.RunCreateManyInput {
  const { kind, algorithm, version, parameters, warm, fn, routedLatticeId } = spec;
  const subject = { classId: fn?.classId, functionId: fn?.id, latticeId: routedLatticeId };
  return { memoKey: memoKeyOf(spec), kind, algorithm, version, parameters, warm, state, ...subject };
}

async function runsOf(tx: Transaction, specs: readonly RunSpec[]): Promise<Run[]> {
  const keys = specs.map(memoKeyOf);
  const byKey = new Map(
    (await tx.run.findMany({ where: { memoKey: { in: keys } } })).map((run) => [run.memoKey, run]),
  );
  return keys.map((key) => byKey.get(key) as Run);
}

/** Lower numbers are taken first. */
export async function enqueue(tx: Transaction, runs: readonly Run[], priority: number): Promise<void> {
  const payloads = runs.map(({ id, request }) => JSON.stringify({ runId: id, request } satisfies QueueEntry));
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(${RUN_TASK}, payload::json, priority => ${priority}::int, max_attempts => 1000)
    FROM unnest(${payloads}::text[]) AS payload`;
  await announceRuns(
    tx,
    runs.map(({ id }) => id),
  );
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

/** Queues the runs that are new, failed or cancelled, and leaves the finished and the running alone. */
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
  const revived = await tx.run.updateManyAndReturn({
    where: { memoKey: { in: data.map(({ memoKey }) => memoKey) }, state: { in: ['FAILED', 'CANCELLED'] } },
    data: {
      ...requester,
      state: 'QUEUED',
      request: { increment: 1 },
      ticket: { increment: 1 },
      failedStarts: 0,
      error: null,
      finishedAt: null,
    },
  });
  if (viewer.tokenId !== null && !viewer.admin) await checkQueueShare(tx, viewer.tokenId);
  await enqueue(tx, [...created, ...revived], priority);
  return runsOf(tx, specs);
}

/** For runs made outside the queue: on demand, or brought from seeds and dumps. */
export async function saveFinishedRuns(
  tx: Transaction,
  entries: readonly { spec: RunSpec; result: RunResult; finishedAt?: Date }[],
): Promise<Run[]> {
  const data = entries.map(({ spec, result, finishedAt = new Date() }) => ({
    ...rowOf(spec, 'DONE'),
    ...result,
    createdAt: finishedAt,
    finishedAt,
  }));
  await tx.run.createMany({ data, skipDuplicates: true });
  return runsOf(
    tx,
    entries.map(({ spec }) => spec),
  );
}

/** The ticket stays, so that a worker can still store what it had found. */
export async function cancelRuns(tx: Transaction, where: Prisma.RunWhereInput): Promise<void> {
  const cancelled = await tx.run.updateManyAndReturn({
    where: { ...where, state: { in: UNFINISHED } },
    data: { state: 'CANCELLED', finishedAt: new Date() },
    select: { id: true },
  });
  await announceRuns(
    tx,
    cancelled.map(({ id }) => id),
  );
}
