// Loads the claims, generated suites and records that have changed since a database last saw them.

import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseFault } from '../../store/faults.js';
import { forgetSeedDigests, readSeedDigests, saveSeedDigests, whileSeeding } from '../../store/seed-state.js';
import type { Transaction } from '../../store/transaction.js';
import { transact } from '../../store/transaction.js';
import { seedsAllCircuits } from '../../support/host-settings.js';
import { reasonOf } from '../../support/logger.js';
import type { Services } from '../services.js';
import { functionClaims, loadClaims } from './load-claims.js';
import type { Seed } from './load-records.js';
import { generatedSeeds, loadRecords } from './load-records.js';
import type { RecordFile } from './record-files.js';
import { RECORDS_FOLDER, readRecordFile } from './record-files.js';
import type { SeedPart } from './seed-parts.js';
import { seedParts } from './seed-parts.js';

/** Records are loaded in transactions of about this much text, so that no other writer waits long. */
const BATCH_BYTES = 150_000;
const RETRY_MS = 5000;

async function pendingOf({ db }: Services, parts: readonly SeedPart[]): Promise<SeedPart[]> {
  const loaded = await readSeedDigests(db.client);
  return parts.filter(({ name, digest }) => loaded.get(name) !== digest);
}

function filesOf(parts: readonly SeedPart[], folder: string): RecordFile[] {
  return parts.flatMap(({ benchmark }) => (benchmark && readRecordFile(benchmark, folder)) || []);
}

async function loadParts(
  services: Services,
  parts: readonly SeedPart[],
  folder: string,
  allGenerated: readonly Seed[],
): Promise<void> {
  const has = (name: string): boolean => parts.some((part) => part.name === name);
  const generated = allGenerated.filter(({ file }) => has('generated') || has(`records/${file.benchmark}`));
  if (has('claims')) await transact(services.db, loadClaims);
  await loadRecords(services, filesOf(parts, folder), generated);
  await transact(services.db, (tx) =>
    saveSeedDigests(
      tx,
      parts.map(({ name, digest }) => ({ name, digest })),
    ),
  );
}

/** Those that are wanted without being asked for. */
function isDefault({ isExtra }: SeedPart): boolean {
  return !isExtra || seedsAllCircuits();
}

/** The wanted parts of the seeds, unless `stop` fires first. */
export async function seedAtlas(
  services: Services,
  folder: string = RECORDS_FOLDER,
  stop?: AbortSignal,
  isWanted: (part: SeedPart) => boolean = isDefault,
): Promise<void> {
  const parts = seedParts(folder).filter(isWanted);
  let generated: Seed[] | undefined;
  while (!stop?.aborted && (await pendingOf(services, parts)).length > 0) {
    await whileSeeding(services.db, async () => {
      const pending = await pendingOf(services, parts);
      let bytes = 0;
      const batch = pending.filter((part) => {
        bytes += part.bytes;
        return bytes - part.bytes < BATCH_BYTES;
      });
      if (batch.some((part) => !part.isExtra)) generated ??= await generatedSeeds(services);
      await loadParts(services, batch, folder, generated ?? []);
      services.log.info(
        { loaded: parts.length - pending.length + batch.length, of: parts.length },
        'seeding',
      );
    });
  }
}

/** Loads an extra circuit ahead of its turn, at no cost to whoever asks. False when the seeds have no such. */
export async function seedBenchmark(services: Services, name: string): Promise<boolean> {
  const part = seedParts().find(({ isExtra, benchmark }) => isExtra && benchmark === name);
  if (part && (await pendingOf(services, [part])).length > 0)
    await seedAtlas(services.unmetered ?? services, RECORDS_FOLDER, undefined, (each) => each === part);
  return part !== undefined;
}

/** What a server needs before it answers: the claims, and the best lattice and the proofs of each of their functions. */
export async function seedPapers(services: Services): Promise<void> {
  const parts = seedParts().filter((part) => !part.isExtra);
  if ((await pendingOf(services, parts)).length === 0) return;
  await whileSeeding(services.db, async () => {
    const pending = await pendingOf(services, parts);
    const labels = new Set(functionClaims().map(({ label }) => label));
    const files = filesOf(pending, RECORDS_FOLDER).map((file) => ({
      ...file,
      functions: file.functions
        .filter(({ label }) => labels.has(label))
        .map((record) => ({ ...record, lattices: [{ ...record.lattices[0], layouts: [], runs: [] }] })),
    }));
    const generated = (await generatedSeeds(services)).filter(({ record }) => labels.has(record.label));
    const claims = pending
      .filter(({ name }) => name === 'claims')
      .map(({ name, digest }) => ({ name, digest }));
    await Promise.all([
      transact(services.db, async (tx) => {
        await forgetSeedDigests(
          tx,
          pending.map(({ name }) => name),
        );
        if (claims.length > 0) await loadClaims(tx);
        await saveSeedDigests(tx, claims);
      }),
      loadRecords(services, files, generated),
    ]);
  });
}

/** For a server that is answering already. It outlasts a database that is away. */
export async function seedBehind(services: Services, stop: AbortSignal): Promise<void> {
  while (!stop.aborted) {
    try {
      return await seedAtlas(services, RECORDS_FOLDER, stop);
    } catch (error) {
      services.log.error({ reason: reasonOf(error) }, 'seeding failed');
      if (!isDatabaseFault(error)) return;
      await sleep(RETRY_MS, undefined, { signal: stop }).catch(() => {});
    }
  }
}

/** Counted in benchmarks. Null once all are loaded. */
export async function seedingProgress(tx: Transaction): Promise<{ loaded: number; total: number } | null> {
  const [digests, parts] = [
    await readSeedDigests(tx),
    seedParts().filter((part) => part.benchmark && isDefault(part)),
  ];
  const loaded = parts.filter(({ name }) => digests.has(name)).length;
  return loaded < parts.length ? { loaded, total: parts.length } : null;
}
