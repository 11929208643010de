import type { Prisma, PrismaClient } from './generated/client.js';

/** What the store's functions run on: one transaction, or `db.client` for statements that stand alone. */
export type Transaction = Prisma.TransactionClient;

const TRIES = 4;
const DAY_MS = 86_400_000;

type Work<Result> = (tx: Transaction) => Promise<Result>;

/** Runs the work in one transaction, and again if PostgreSQL picks it to break a deadlock. */
export async function transact<Result>(
  { prisma }: { prisma: PrismaClient },
  work: Work<Result>,
  options?: Parameters<PrismaClient['$transaction']>[1],
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await prisma.$transaction(work, options);
    } catch (error) {
      if (tries === TRIES || !/deadlock/i.test(String(error))) throw error;
    }
  }
}

/** For a whole dump, which may take hours and wait on threads or on its reader between statements. */
export function transactAtLength<Result>(
  db: { prisma: PrismaClient },
  work: Work<Result>,
  isolationLevel?: 'RepeatableRead',
): Promise<Result> {
  const patiently: Work<Result> = async (tx) => {
    await tx.$executeRaw`SET LOCAL idle_in_transaction_session_timeout = 0`;
    return work(tx);
  };
  return transact(db, patiently, { isolationLevel, timeout: DAY_MS });
}
