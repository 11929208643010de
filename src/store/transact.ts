import type { Database, Transaction } from './database.js';

const TRIES = 4;

/** Runs the work in one transaction, and again if PostgreSQL picks it to break a deadlock. */
export async function transact<Result>(
  db: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.prisma.$transaction(work);
    } catch (error) {
      if (tries === TRIES || !/deadlock/i.test(String(error))) throw error;
    }
  }
}
