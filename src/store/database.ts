import { setTimeout as sleep } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { AtlasError } from '../support/atlas-error.js';
import { type Logger, reasonOf } from '../support/logger.js';
import { connectionOptions, prepareConnection } from './connection.js';
import { useEmbeddedPostgres } from './embedded/embedded-postgres.js';
import { PrismaClient } from './generated/client.js';
import { migrate } from './migrate.js';
import { type SharedReads, sharedReads } from './shared-reads.js';
import type { Transaction } from './transaction.js';

export interface Database {
  /** For the store's functions, when their statements need no transaction. */
  readonly client: Transaction;
  /** This and the next two are the store's own. */
  readonly url: string;
  readonly pool: pg.Pool;
  readonly prisma: PrismaClient;
  readonly shared: SharedReads;
  close(): Promise<void>;
}

export interface DatabaseLocation {
  /** A PostgreSQL server. Without it, the embedded one in `dataDir` is used. */
  readonly databaseUrl?: string;
  readonly dataDir: string;
}

/** Long enough for a whole import or seeding on a busy machine. */
const TRANSACTION_MS = 300_000;
const HEALTH_MS = 2000;
export const POOL_SIZE = 12;

/** Connects and migrates. */
export async function openDatabase(location: DatabaseLocation, log: Logger): Promise<Database> {
  const { url, release } = location.databaseUrl
    ? { url: location.databaseUrl, release: undefined }
    : await useEmbeddedPostgres(location.dataDir, log);
  const pool = new pg.Pool({
    ...connectionOptions(url),
    max: POOL_SIZE,
    connectionTimeoutMillis: 20_000,
    onConnect: prepareConnection,
  });
  // A lost connection is reported to whichever query meets it. Unheard, it would end the process.
  const onError = (error: Error): void => log.debug({ reason: reasonOf(error) }, 'pooled connection lost');
  pool.on('error', onError).on('connect', (client) => client.on('error', onError));
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 20_000, timeout: TRANSACTION_MS },
  });
  const close = async (): Promise<void> => {
    await prisma.$disconnect();
    await pool.end();
    await release?.();
  };
  try {
    await migrate(pool);
  } catch (error) {
    await close();
    throw error instanceof AtlasError
      ? error
      : new AtlasError('UNAVAILABLE', `The database cannot be opened: ${reasonOf(error)}`);
  }
  return { client: prisma, url, pool, prisma, shared: sharedReads(pool), close };
}

/** Null when the read fails or takes long: a frozen database neither answers nor refuses. */
export function unlessSilent<Result>(read: Promise<Result>): Promise<Result | null> {
  return Promise.race([read.catch(() => null), sleep(HEALTH_MS, null, { ref: false })]);
}

export async function databaseAnswers({ pool }: Database): Promise<boolean> {
  return (await unlessSilent(pool.query('SELECT 1'))) !== null;
}

/** The same database, for one whose lone statements must each wait for their turn. */
export function takingTurns(
  db: Database,
  inTurn: (statement: () => PromiseLike<unknown>) => Promise<unknown>,
): Database {
  let client: unknown;
  return {
    ...db,
    get client(): Transaction {
      client ??= db.prisma.$extends({
        query: { $allOperations: ({ args, query }) => inTurn(() => query(args)) },
      });
      return client as Transaction;
    },
  };
}
