// A server whose database restarts, freezes or lives in another zone, and a queue whose locks lie.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, statSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Atlas, command, hardFunction, launch, until, useAtlas } from '../support/atlas.js';
import { lacksTool } from '../support/outside.js';

const atlas = useAtlas({ args: ['--workers', '1'], env: { PGOPTIONS: '-c timezone=Asia/Tokyo' } });
const ENTRIES = 'graphile_worker._private_jobs';
const runOf = async (id) =>
  (await atlas.sql('SELECT * FROM "Run" WHERE id = $1', [Number.parseInt(id, 10)]))[0];
const cancel = (id) => atlas.get(`mutation { cancelJob(id: "${id}") { state } }`);
const slow = (seed) => ({
  function: hardFunction(seed),
  algorithm: 'local-search',
  seconds: 600,
  threads: 1,
  cold: true,
});

async function running(input) {
  const id = await atlas.synthesize(input);
  await until(async () => (await runOf(id)).latticeId);
  return id;
}

test("dates are right whatever PostgreSQL's time zone is", async () => {
  const { lattice } = await atlas.submit({ function: { expression: 'a & b' }, lattice: 'a\nb' });
  const job = await atlas.job(
    await atlas.synthesize({ function: hardFunction(9, 5), algorithm: 'dual-product' }),
    'id createdAt finishedAt function { best { createdAt } }',
  );
  const { createdAt } = await atlas.get(`{ lattice(id: ${lattice.id}) { createdAt } }`);
  for (const date of [
    createdAt,
    job.function.best.createdAt,
    job.createdAt,
    job.finishedAt,
    (await runOf(job.id)).finishedAt,
  ])
    expect(Math.abs(new Date(date) - Date.now())).toBeLessThan(600_000);
});

test('the process outlives a connection that is lost just as a job ends', async () => {
  await atlas.sql(`CREATE SEQUENCE deletions;
    CREATE FUNCTION hang_up() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF nextval('deletions') = 1 THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); END IF; RETURN OLD; END $$;
    CREATE TRIGGER hang_up BEFORE DELETE ON ${ENTRIES} FOR EACH ROW EXECUTE FUNCTION hang_up()`);
  const id = await atlas.synthesize({ function: { expression: 'a | b' } });
  await until(async () => (await atlas.sql(`SELECT FROM ${ENTRIES}`)).length === 0);
  expect(atlas.process.output).toContain('queue entry not closed');
  expect([await atlas.job(id, 'state'), (await runOf(id)).ticket]).toEqual([{ state: 'DONE' }, 1]);
});

test("a job's lock never gets old, and a job that has lost its entry gets another", async () => {
  const id = await running(slow(1));
  await atlas.sql(`UPDATE ${ENTRIES} SET locked_at = now() - interval '5 hours'`);
  await until(
    async () =>
      (await atlas.sql(`SELECT FROM ${ENTRIES} WHERE locked_at > now() - interval '1 minute'`)).length === 1,
  );
  expect((await runOf(id)).ticket).toBe(1);
  await atlas.sql(`DELETE FROM ${ENTRIES}`);
  await until(async () => (await atlas.sql(`SELECT FROM ${ENTRIES}`)).length === 1);
  await cancel(id);
});

test('a job that is cancelled and asked for again starts afresh', async () => {
  const id = await running(slow(2));
  await cancel(id);
  // The only worker is then busy, so that the job waits in the queue.
  const other = await running(slow(3));
  await atlas.sql('UPDATE "Run" SET seconds = 599 WHERE id = $1', [Number.parseInt(id, 10)]);
  expect(await atlas.synthesize(slow(2))).toBe(id);
  expect(await atlas.job(id, 'state seconds lattice { id }', 0)).toEqual({
    state: 'QUEUED',
    seconds: null,
    lattice: null,
  });
  await cancel(id);
  await cancel(other);
});

test('a worker that goes silent with its connections open loses its job', async () => {
  const blocker = await running(slow(4));
  const worker = await launch(['worker', '--data-dir', atlas.dataDir]);
  onTestFinished(() => worker.stop('SIGKILL'));
  const id = await running(slow(5));
  // Between its writes, lest the test wait a minute for PostgreSQL to end its transaction.
  await until(async () => {
    worker.child.kill('SIGSTOP');
    const open = await atlas.sql(
      `SELECT FROM pg_stat_activity WHERE xact_start IS NOT NULL AND pid <> pg_backend_pid() AND backend_type = 'client backend'`,
    );
    return open.length === 0 || !worker.child.kill('SIGCONT');
  });
  await cancel(blocker);
  await atlas.sql(`UPDATE ${ENTRIES} SET locked_at = locked_at - interval '45 seconds'`);
  await until(async () => (await runOf(id)).ticket === 2);
  await cancel(id);
});

test('/healthz answers 503 while the database is frozen, and 200 afterwards', async () => {
  const [url, sockets] = [new URL(atlas.databaseUrl), []];
  const port = Number(url.port);
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      sockets.push(
        from
          .on('data', (bytes) => to.write(bytes))
          .on('close', () => to.destroy())
          .on('error', () => {}),
      );
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = relay.address().port;
  const front = await new Atlas(atlas.dataDir, {
    args: ['--workers', '0'],
    env: { DATABASE_URL: url.href },
  }).start();
  onTestFinished(() => front.stop('SIGKILL').then(() => relay.close()));
  const health = async () => (await fetch(`${front.url}/healthz`)).status;
  await until(async () => (await health()) === 200);
  relay.on('connection', (near) => near.pause());
  for (const socket of sockets) socket.pause();
  expect(await health()).toBe(503);
  expect(await (await fetch(`${front.url}/metrics`)).text()).toContain('atlas_database_up 0');
  for (const socket of sockets) socket.resume();
  await until(async () => (await health()) === 200);
});

test.skipIf(lacksTool('openssl'))('sslmode means what it does to psql', async () => {
  const folder = join(atlas.dataDir, 'postgres');
  const [key, certificate] = ['server.key', 'server.crt'].map((name) => join(folder, name));
  execFileSync(
    'openssl',
    [
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-subj',
      '/CN=test',
      '-keyout',
      key,
      '-out',
      certificate,
    ],
    { stdio: 'ignore' },
  );
  chownSync(key, statSync(folder).uid, statSync(folder).gid);
  await atlas.sql('ALTER SYSTEM SET ssl = on');
  await atlas.sql('SELECT pg_reload_conf()');
  const open = (mode) => command(['token', 'list'], { DATABASE_URL: `${atlas.databaseUrl}?sslmode=${mode}` });
  expect(await open('require')).toMatchObject({ status: 0, stderr: '' });
  expect(await open('verify-full')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot be opened: self.signed/),
  });
});

test('ATLAS_PROXIES must be a count', async () => {
  expect(await command(['serve'], { ATLAS_PROXIES: 'true' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ATLAS_PROXIES must be the number of proxies'),
  });
});
