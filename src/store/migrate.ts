// Applies Prisma's migration layout with `pg`, since Prisma's own tool needs a downloaded engine.

import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger as QueueLogger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { AtlasError } from '../support/atlas-error.js';
import { packagePath } from '../support/package-path.js';
import { sha256 } from '../support/sha256.js';
import { withLock } from './connection.js';
import { LOCKS } from './locks.js';

const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY, checksum VARCHAR(64) NOT NULL, finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL, logs TEXT, rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(), applied_steps_count INTEGER NOT NULL DEFAULT 0)`;

const RECORD = `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES ($1, $2, $3, now(), 1)`;

/** By name, in order. Line ends are evened out so that a checkout's settings change no checksum. */
function readMigrations(folder: string): Map<string, string> {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const read = (name: string): string => readFileSync(join(folder, name, 'migration.sql'), 'utf8');
  return new Map(names.map((name) => [name, read(name).replaceAll('\r\n', '\n')]));
}

async function applyMissing(client: pg.PoolClient, migrations: Map<string, string>): Promise<void> {
  await client.query(HISTORY_TABLE);
  const { rows } = await client.query('SELECT migration_name AS name, checksum FROM _prisma_migrations');
  for (const { name, checksum } of rows) {
    const sql = migrations.get(name);
    if (sql === undefined)
      throw new AtlasError(
        'UNAVAILABLE',
        `The database has migration ${name} from a newer release. Upgrade lattice-atlas.`,
      );
    if (sha256(sql) !== checksum)
      throw new AtlasError('UNAVAILABLE', `Migration ${name} has changed since it was applied.`);
    migrations.delete(name);
  }
  for (const [name, sql] of migrations) {
    await client.query('BEGIN');
    await client.query(sql);
    await client.query(RECORD, [randomUUID(), sha256(sql), name]);
    await client.query('COMMIT');
  }
}

/** Safe to repeat, and to run from several processes at once. */
export async function migrate(
  pool: pg.Pool,
  folder: string = packagePath('prisma', 'migrations'),
): Promise<void> {
  await withLock(pool, LOCKS.migration, async (client) => {
    await applyMissing(client, readMigrations(folder));
    await runMigrations({ pgPool: pool, logger: new QueueLogger(() => () => {}) });
  });
}
