// What a worker writes of a run. Each write checks the run's ticket, so a worker that has lost the run
// to another stores nothing more.

import type { Prisma } from './generated/client.js';
import type { Run } from './rows.js';
import { announceRuns } from './run-events.js';
import { enqueue, type QueueEntry, type RunResult, UNFINISHED } from './runs.js';
import type { Transaction } from './transaction.js';

/** Interrupted work goes to the front of the queue. */
const RESUME_PRIORITY = -1;

type Ticket = Pick<Run, 'id' | 'ticket'>;

async function changeRun(
  tx: Transaction,
  where: Prisma.RunWhereInput,
  data: Prisma.RunUpdateManyMutationInput,
): Promise<Run[]> {
  const runs = await tx.run.updateManyAndReturn({ where: { ...where, state: { in: UNFINISHED } }, data });
  await announceRuns(tx, runs);
  return runs;
}

/** Nothing when the entry is out of date. A worker that goes on with its own run does not count as lost. */
export async function startRun(
  tx: Transaction,
  { runId: id, request }: QueueEntry,
  goesOn: boolean,
): Promise<Run | undefined> {
  const counts = { ticket: { increment: 1 }, failedStarts: { increment: goesOn ? 0 : 1 } };
  return (await changeRun(tx, { id, request }, { state: 'RUNNING', ...counts }))[0];
}

/** It has failed if there is an `error`. */
export async function endRun(tx: Transaction, { id, ticket }: Ticket, error?: string): Promise<void> {
  const state = error === undefined ? 'DONE' : 'FAILED';
  await changeRun(tx, { id, ticket }, { state, error, finishedAt: new Date() });
}

export async function handBackRun(tx: Transaction, { id, ticket }: Ticket): Promise<void> {
  const counts = { request: { increment: 1 }, failedStarts: { decrement: 1 } };
  await enqueue(tx, await changeRun(tx, { id, ticket }, { state: 'QUEUED', ...counts }), RESUME_PRIORITY);
}

export async function isStillRunning(tx: Transaction, { id, ticket }: Ticket): Promise<boolean> {
  return (await tx.run.count({ where: { id, ticket, state: 'RUNNING' } })) > 0;
}

/** False when the ticket is out of date. */
export async function lockRun(tx: Transaction, { id, ticket }: Ticket): Promise<boolean> {
  const rows = await tx.$queryRaw<
    unknown[]
  >`SELECT id FROM "Run" WHERE id = ${id} AND ticket = ${ticket} FOR NO KEY UPDATE`;
  return rows.length > 0;
}

export async function saveProgress(tx: Transaction, id: number, result: RunResult): Promise<void> {
  await tx.run.update({
    where: { id },
    data: { ...result, outcome: result.outcome as object },
    select: { id: true },
  });
  await announceRuns(tx, [{ id }]);
}
