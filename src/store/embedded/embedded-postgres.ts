import type { Logger } from '../../support/logger.js';
import { LOCKS } from '../locks.js';
import { Session } from '../session.js';
import { Cluster } from './cluster.js';

export interface EmbeddedPostgres {
  readonly url: string;
  /** Stops the server, unless another process still uses it. */
  release(): Promise<void>;
}

/** Starts or joins the PostgreSQL of a data folder, and starts it again should it die. */
export async function useEmbeddedPostgres(dataDir: string, log: Logger): Promise<EmbeddedPostgres> {
  const cluster = new Cluster(dataDir);
  await cluster.ensureRunning();
  const url = cluster.url();
  const key = [LOCKS.embeddedUser];
  const session = await Session.open({
    url,
    log,
    onConnect: async (client) => void (await client.query('SELECT pg_advisory_lock_shared($1, 0)', key)),
    beforeReconnect: () => cluster.ensureRunning(),
  });

  const release = async (): Promise<void> => {
    await session.close(async (client) => {
      // Letting go first means that, of two who leave together, one finds itself last.
      await client.query('SELECT pg_advisory_unlock_shared($1, 0)', key);
      const { rows } = await client.query('SELECT pg_try_advisory_lock($1, 0) AS last', key);
      if (rows[0].last) await cluster.stop();
    });
  };
  return { url, release };
}
