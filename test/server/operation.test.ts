import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { auditServer } from 'graphql-http';
import pg from 'pg';
import { expect, test } from 'vitest';
import { migrate } from '../../src/store/migrate.js';
import { packagePath } from '../../src/support/package-path.js';
import { hardFunction, until, useAtlas } from '../support/atlas.js';

const atlas = useAtlas();

test('the graphql-http audit passes every MUST', async () => {
  const musts = (await auditServer({ url: `${atlas.url}/graphql` })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test('health and metrics answer', async () => {
  for (const path of ['healthz', 'livez'])
    expect(await (await fetch(`${atlas.url}/${path}`)).json()).toEqual({ status: 'ok' });
  const metrics = await (await fetch(`${atlas.url}/metrics`)).text();
  for (const line of [
    'atlas_database_up 1',
    'atlas_jobs{state="queued"} 0',
    'atlas_request_seconds_count{status="200"}',
  ])
    expect(metrics).toContain(line);
});

test('migrating is safe from several processes at once, and refuses a newer database', async () => {
  await atlas.sql('CREATE DATABASE fresh');
  const pools = [0, 1, 2].map(
    () => new pg.Pool({ connectionString: atlas.databaseUrl.replace(/postgres$/, 'fresh') }),
  );
  for (const pool of pools) pool.on('error', () => {}).on('connect', () => {});
  await Promise.all(pools.map((pool) => migrate(pool)));
  await pools[0].query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_later')`,
  );
  await expect(migrate(pools[0])).rejects.toThrow('newer release');
  await Promise.all(pools.map((pool) => pool.end()));
});

test('Ctrl-C hands a running job back and stops PostgreSQL, and the next start goes on with it', async () => {
  const id = await atlas.synthesize({ function: hardFunction(1), seconds: 600, threads: 1 });
  const { lattice } = await until(async () => {
    const job = await atlas.job(id, 'lattice { area }', 0);
    return job.lattice && job;
  });
  expect(await atlas.stop('SIGINT')).toBe(0);
  expect(existsSync(join(atlas.dataDir, 'postgres', 'postmaster.pid'))).toBe(false);
  await atlas.start();
  await until(async () => (await atlas.job(id, 'state', 0)).state === 'RUNNING');
  expect((await atlas.job(id, 'lattice { area }', 0)).lattice.area).toBeLessThanOrEqual(lattice.area);
});

test('the migrations make the columns and indexes of schema.prisma', async () => {
  const models = [
    ...readFileSync(packagePath('prisma/schema.prisma'), 'utf8').matchAll(/^model (\w+) \{([\s\S]*?)^\}/gm),
  ];
  const tables = models.map(([, name]) => name);
  const columns = models.flatMap(([, table, body]) =>
    [...body.matchAll(/^ {2}(\w+) +(\w+)(\?|\[\])?/gm)]
      .filter(([, , type]) => !tables.includes(type))
      .map(([, name, , mark]) => `${table}.${name}${mark ?? ''}`),
  );
  const indexes = models.flatMap(([, table, body]) =>
    [...body.matchAll(/@@(?:index|unique|id)\(\[(.*?)\]|^ {2}(\w+) .* @(?:unique|id)\b/gm)].map(
      ([, many, one]) => `${table} (${many ?? one})`,
    ),
  );
  const made = async (text) => (await atlas.sql(text, [tables])).map(({ name }) => name).sort();
  expect(
    await made(`SELECT table_name || '.' || column_name || CASE WHEN data_type = 'ARRAY' THEN '[]' WHEN is_nullable = 'YES' THEN '?' ELSE '' END AS name
      FROM information_schema.columns WHERE table_name = ANY($1)`),
  ).toEqual(columns.sort());
  expect(
    await made(
      `SELECT tablename || ' ' || replace(substring(indexdef FROM '\\(.*?\\)'), '"', '') AS name FROM pg_indexes WHERE tablename = ANY($1)`,
    ),
  ).toEqual(indexes.sort());
});
