import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { seededRandom } from '../../src/support/random.js';
import { Atlas, hardFunction, launch, scratchFolder, seededFolder, until } from '../support/atlas.js';

/** `bench/soak.ts` does 200. */
const KILLS = 6;
const AND = { expression: 'a & b' };
/** A different valid lattice for each number. */
const latticeNumber = (number) => {
  const columns = [...number.toString(2)].map((bit) => (bit === '1' ? ['a', 'b'] : ['0', '0']));
  return [0, 1].map((row) => columns.map((column) => column[row]).join(' ')).join('\n');
};
const submitNumber = (atlas, number, extra) =>
  atlas.submit({ function: AND, lattice: latticeNumber(number), ...extra });
const storedIds = async (atlas) =>
  (await atlas.sql(`SELECT id::text FROM "Lattice" WHERE algorithm = 'by-hand' ORDER BY "Lattice".id`)).map(
    ({ id }) => id,
  );

test(`${KILLS} kills of the server, a worker and PostgreSQL lose nothing and store nothing twice`, {
  timeout: 600_000,
}, async () => {
  const random = seededRandom(9);
  const atlas = await new Atlas(await seededFolder(), { args: ['--workers', '0'] }).start();
  const startWorker = () => launch(['worker', '--data-dir', atlas.dataDir]);
  let worker = await startWorker();
  onTestFinished(async () => {
    await worker.stop();
    await atlas.stop();
  });
  const longJob = await atlas.synthesize({ function: hardFunction(1), seconds: 3600, threads: 1 });
  const longRun = async () =>
    (
      await atlas.sql(
        'SELECT ticket, seconds, area FROM "Run" JOIN (SELECT id AS "latticeId", area FROM "Lattice") AS best USING ("latticeId") WHERE id = $1',
        [Number.parseInt(longJob, 10)],
      )
    )[0];

  const [acknowledged, jobs] = [[], []];
  let killing = true;
  const load = (async () => {
    // A client that hears nothing asks again, as it would in earnest.
    for (let number = 1; killing; number++) {
      acknowledged.push((await until(() => submitNumber(atlas, number), 120)).lattice.id);
      if (number % 40 === 1)
        jobs.push(
          await until(
            () =>
              atlas.synthesize({
                function: hardFunction(number, 5),
                algorithm: 'local-search',
                seconds: 0.2,
                threads: 1,
              }),
            120,
          ),
        );
      await sleep(50);
    }
  })();

  const kills = [
    async () => {
      await atlas.stop('SIGKILL');
      await atlas.start();
    },
    async () => {
      const before = await until(longRun);
      await worker.stop('SIGKILL');
      worker = await startWorker();
      await until(async () => (await longRun()).ticket > before.ticket);
      const after = await longRun();
      expect(after.area).toBeLessThanOrEqual(before.area);
      expect(after.seconds).toBeGreaterThanOrEqual(before.seconds);
    },
    async () => {
      const pid = atlas.postgresPid;
      process.kill(pid, 'SIGKILL');
      await until(async () => atlas.postgresPid !== pid && (await fetch(`${atlas.url}/healthz`)).ok, 60);
    },
  ];
  try {
    for (let kill = 0; kill < KILLS; kill++) {
      await sleep(random() * 400);
      await kills[kill % kills.length]();
    }
  } finally {
    killing = false;
    await load;
  }

  expect(await storedIds(atlas)).toEqual(acknowledged);
  expect(jobs.length).toBeGreaterThan(0);
  for (const id of jobs) expect(await atlas.job(id, 'state')).toEqual({ state: 'DONE' });
  expect(await atlas.job(longJob, 'state', 0)).toEqual({ state: 'RUNNING' });
  expect(atlas.process.output + worker.output).not.toMatch(/\n\s+at /);
});

test('a full disk gives a clear error and loses nothing', async ({ skip }) => {
  const disk = scratchFolder();
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=200m', 'atlas-test', disk]).status !== 0)
    skip('A small disk cannot be mounted here.');
  const atlas = new Atlas(disk);
  onTestFinished(async () => {
    await atlas.stop();
    spawnSync('umount', ['--lazy', disk]);
  });
  await seededFolder(disk);
  await atlas.start();
  const acknowledged = [(await submitNumber(atlas, 1)).lattice.id];
  expect(() => writeFileSync(join(disk, 'filler'), Buffer.alloc(200 * 2 ** 20))).toThrow('ENOSPC');
  let refusal;
  for (let number = 2; !refusal && number < 2000; number++) {
    await submitNumber(atlas, number).then(
      ({ lattice }) => acknowledged.push(lattice.id),
      (error) => {
        refusal = error;
      },
    );
  }
  expect(refusal).toMatchObject({ code: 'STORAGE_FULL' });
  rmSync(join(disk, 'filler'));
  acknowledged.push((await until(() => submitNumber(atlas, 5000))).lattice.id);
  expect(await storedIds(atlas)).toEqual(acknowledged);
});
