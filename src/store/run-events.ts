import { EventEmitter } from 'node:events';
import type { Logger } from '../support/logger.js';
import { pluck } from '../support/pluck.js';
import { Session } from './session.js';
import type { Transaction } from './transaction.js';

const CHANNEL = 'atlas_runs';

/** Tells every process, once the transaction commits, that these runs changed. */
export async function announceRuns(tx: Transaction, runs: readonly { id: number }[]): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, id::text) FROM unnest(${pluck(runs, 'id')}::int[]) AS id`;
}

export interface RunEvents {
  /** Calls the listener whenever the run may have changed, until the returned function is called. */
  watch(runId: number, listener: () => void): () => void;
  close(): Promise<void>;
}

export async function listenToRuns(url: string, log: Logger): Promise<RunEvents> {
  const emitter = new EventEmitter().setMaxListeners(0);
  const session = await Session.open({
    url,
    log,
    onConnect: async (client) => {
      client.on('notification', ({ payload }) => emitter.emit(String(payload)));
      await client.query(`LISTEN ${CHANNEL}`);
      // Anything may have changed while nobody listened.
      for (const runId of emitter.eventNames()) emitter.emit(runId);
    },
  });
  return {
    watch: (runId, listener) => {
      emitter.on(String(runId), listener);
      return () => void emitter.off(String(runId), listener);
    },
    close: () => session.close(),
  };
}
