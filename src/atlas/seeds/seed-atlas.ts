import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSeedDigests, saveSeedDigests, whileSeeding } from '../../store/seed-state.js';
import { transact } from '../../store/transaction.js';
import { packagePath } from '../../support/package-path.js';
import { sha256 } from '../../support/sha256.js';
import type { Services } from '../services.js';
import { loadClaims } from './load-claims.js';
import { generatedSeeds, loadRecords } from './load-records.js';
import {
  RECORDS_FOLDER,
  type RecordFile,
  readRecordFile,
  recordPath,
  seededBenchmarks,
} from './record-files.js';

function digestOfFolder(folder: string): string {
  return sha256(
    ...readdirSync(folder)
      .sort()
      .map((name) => readFileSync(join(folder, name))),
  );
}

async function loadChanged(services: Services, folder: string): Promise<void> {
  const { db, log } = services;
  const loaded = await readSeedDigests(db.client);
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
  const [generated] = await Promise.all([
    generatedSeeds(services),
    has('claims') && transact(db, loadClaims),
  ]);
  await loadRecords(services, files, generated);
  await transact(db, (tx) => saveSeedDigests(tx, changed));
  log.info({ parts: changed.length, seconds: (Date.now() - startedAt) / 1000 }, 'seeded');
}

/** Loads the claims, generated suites and records that have changed since this database last saw them. */
export function seedAtlas(services: Services, folder: string = RECORDS_FOLDER): Promise<void> {
  return whileSeeding(services.db, () => loadChanged(services, folder));
}
