// How every connection to PostgreSQL is made.
import type { Socket } from 'node:net';
import type pg from 'pg';

/** A database that leaves a statement unanswered for this long is taken for lost. */
const SILENCE_MS = 60_000;

/**
 * Prisma reads and writes dates as if the zone were UTC. The rest lets PostgreSQL free the locks
 * of a process that has frozen, or whose machine has vanished.
 */
const SETTINGS = `
  SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET idle_in_transaction_session_timeout = '60s';
  SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3`;

/** `sslmode` then means what it does to psql. Left alone, pg checks the certificate for `require` too. */
export function connectionOptions(url: string): pg.ClientConfig {
  const needsCompatibility = /[?&]sslmode=(require|prefer)\b/.test(url) && !url.includes('uselibpqcompat=');
  return {
    connectionString: needsCompatibility ? `${url}&uselibpqcompat=true` : url,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  };
}

function socketOf(client: pg.ClientBase): Socket {
  return (client as pg.Client).connection.stream as Socket;
}

export async function prepareConnection(client: pg.ClientBase): Promise<void> {
  // pg's own `query_timeout` would hand the connection back in the middle of its transaction.
  const socket = socketOf(client).setTimeout(SILENCE_MS);
  socket.on('timeout', () => {
    if ('readyForQuery' in client && !client.readyForQuery) socket.destroy();
  });
  await client.query(SETTINGS);
}

/** Holds an advisory lock on a connection of its own, whose statements may take any time. */
export async function withLock(
  pool: pg.Pool,
  lock: number,
  work: (client: pg.PoolClient) => Promise<void>,
): Promise<void> {
  const client = await pool.connect();
  try {
    socketOf(client).setTimeout(0);
    await client.query('SELECT pg_advisory_lock($1, 0)', [lock]);
    await work(client);
  } finally {
    // Closing the connection frees the lock, and undoes a transaction that failed.
    client.release(true);
  }
}
