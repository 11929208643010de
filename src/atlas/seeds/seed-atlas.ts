import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Services } from '../../jobs/services.js';
import { LOCKS } from '../../store/locks.js';
import { transact } from '../../store/transact.js';
import { packagePath } from '../../support/package-path.js';
import { sha256 } from '../../support/sha256.js';
import { loadClaims } from './load-claims.js';
import { loadGenerated } from './load-generated.js';
import { admitAll, saveAdmitted } from './load-records.js';
import {
  RECORDS_FOLDER,
  type RecordFile,
  readRecordFile,
  recordPath,
  seededBenchmarks,
} from './record-files.js';

const isCircuit = ({ suite }: RecordFile): boolean => suite === 'mcnc';

function digestOfFolder(folder: string): string {
  return sha256(
    ...readdirSync(folder)
      .sort()
      .map((name) => readFileSync(join(folder, name))),
  );
}

async function loadChanged(services: Services, folder: string): Promise<void> {
  const { db, log } = services;
  const loaded = new Map((await db.prisma.seedState.findMany()).map(({ name, digest }) => [name, digest]));
  const digests = new Map([
    ['claims', digestOfFolder(packagePath('seeds', 'published'))],
    ['generated', digestOfFolder(packagePath('dist', 'src', 'suites'))],
    ...seededBenchmarks(folder).map((name): [string, string] => [
      `records/${name}`,
      sha256(readFileSync(recordPath(name, folder))),
    ]),
  ]);
  const changed = [...digests]
    .filter(([name, digest]) => loaded.get(name) !== digest)
    .map(([name, digest]) => ({ name, digest }));
  if (changed.length === 0) return;
  const startedAt = Date.now();
  const has = (name: string): boolean => changed.some((each) => each.name === name);
  const files = seededBenchmarks(folder)
    .filter((name) => has(`records/${name}`))
    .map((name) => readRecordFile(name, folder) as RecordFile);
  // Verifying on the threads overlaps with writing. Records of generated functions must wait for those.
  const [, , ofCircuits] = await Promise.all([
    has('generated') && loadGenerated(services),
    has('claims') && transact(db, loadClaims),
    admitAll(services, files.filter(isCircuit)),
  ]);
  const [ofOthers] = await Promise.all([
    admitAll(
      services,
      files.filter((file) => !isCircuit(file)),
    ),
    saveAdmitted(services, ofCircuits),
  ]);
  await saveAdmitted(services, ofOthers);
  await transact(db, async (tx) => {
    await tx.seedState.deleteMany({ where: { name: { in: changed.map(({ name }) => name) } } });
    await tx.seedState.createMany({ data: changed });
  });
  log.info({ parts: changed.length, seconds: (Date.now() - startedAt) / 1000 }, 'seeded');
}

/** Loads the claims, generated suites and records that have changed since this database last saw them. */
export async function seedAtlas(services: Services, folder: string = RECORDS_FOLDER): Promise<void> {
  const client = await services.db.pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1, 0)', [LOCKS.seeding]);
    await loadChanged(services, folder);
  } finally {
    // Closing the connection frees the lock.
    client.release(true);
  }
}
