/** The first halves of our PostgreSQL advisory lock keys, kept together so that none repeats. */
export const LOCKS = {
  migration: 20_120,
  seeding: 20_121,
  embeddedUser: 20_122,
  workerPool: 20_123,
  benchmark: 20_124,
  tokenQueue: 20_125,
} as const;
