// Loads the claims, generated suites and records that have changed since a database last saw them.

import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseFault } from '../../store/faults.js';
import { readFunctionsBy } from '../../store/functions.js';
import { forgetSeedDigests, readSeedDigests, saveSeedDigests, whileSeeding } from '../../store/seed-state.js';
import { type Transaction, transact } from '../../store/transaction.js';
import { seedsAllCircuits } from '../../support/host-settings.js';
import { reasonOf } from '../../support/logger.js';
import { pluck } from '../../support/pluck.js';
import type { Services } from '../services.js';
import { functionClaims, loadClaims } from './load-claims.js';
import { generatedSeeds, loadRecords, type Seed } from './load-records.js';
import { RECORDS_FOLDER, type RecordFile, readRecordFile } from './record-files.js';
import { type SeedUnit, seedUnits } from './seed-units.js';

/** Records are loaded in transactions of about this much text, so that no other writer waits long. */
const BATCH_BYTES = 150_000;
const [RETRY_MS, MOST_RETRY_MS] = [5000, 600_000];

async function pendingOf({ db }: Services, units: readonly SeedUnit[]): Promise<SeedUnit[]> {
  const loaded = await readSeedDigests(db.client);
  return units.filter(({ name, digest }) => loaded.get(name) !== digest);
}

function filesOf(units: readonly SeedUnit[], folder: string): RecordFile[] {
  return units.flatMap(({ benchmark }) => (benchmark && readRecordFile(benchmark, folder)) || []);
}

/** Gives those that are not whole yet. */
async function loadUnits(
  services: Services,
  units: readonly SeedUnit[],
  folder: string,
  allGenerated: readonly Seed[],
): Promise<SeedUnit[]> {
  const has = (name: string): boolean => units.some((unit) => unit.name === name);
  const generated = allGenerated.filter(({ file }) => has('generated') || has(`records/${file.benchmark}`));
  if (has('claims')) await transact(services.db, loadClaims);
  const postponed = await loadRecords(services, filesOf(units, folder), generated);
  const isWhole = ({ benchmark }: SeedUnit): boolean =>
    !postponed.some(({ file }) => file.benchmark === benchmark);
  const digests = units.filter(isWhole).map(({ name, digest }) => ({ name, digest }));
  await transact(services.db, (tx) => saveSeedDigests(tx, digests));
  return units.filter((unit) => !isWhole(unit));
}

/** Those that are wanted without being asked for. */
function isDefault({ isExtra }: SeedUnit): boolean {
  return !isExtra || seedsAllCircuits();
}

type Seeding = { folder?: string; stop?: AbortSignal; isWanted?: (unit: SeedUnit) => boolean };

/** The wanted units of the seeds, unless `stop` fires first. False when a time-out left some for later. */
export async function seedAtlas(
  services: Services,
  { folder = RECORDS_FOLDER, stop, isWanted = isDefault }: Seeding = {},
): Promise<boolean> {
  const wanted = seedUnits(folder).filter(isWanted);
  let units = wanted;
  let generated: Seed[] | undefined;
  while (!stop?.aborted && (await pendingOf(services, units)).length > 0) {
    await whileSeeding(services.db, async () => {
      const pending = await pendingOf(services, units);
      let bytes = 0;
      const batch = pending.filter((unit) => {
        bytes += unit.bytes;
        return bytes - unit.bytes < BATCH_BYTES;
      });
      if (batch.some((unit) => !unit.isExtra)) generated ??= await generatedSeeds(services);
      const postponed = await loadUnits(services, batch, folder, generated ?? []);
      units = units.filter((unit) => !postponed.includes(unit));
      services.log.info({ left: pending.length - batch.length, of: wanted.length }, 'seeding');
    });
  }
  return units.length === wanted.length;
}

/** Loads an extra circuit ahead of its turn, at no cost to whoever asks. False when the seeds have no such. */
export async function seedBenchmark(services: Services, name: string): Promise<boolean> {
  const unit = seedUnits().find(({ isExtra, benchmark }) => isExtra && benchmark === name);
  if (unit && (await pendingOf(services, [unit])).length > 0)
    await seedAtlas(services.unmetered ?? services, { isWanted: (each) => each === unit });
  return unit !== undefined;
}

/** What a server needs before it answers: the claims, and the best lattice and the proofs of each of their functions. */
export async function seedPapers(services: Services): Promise<void> {
  const units = seedUnits().filter((unit) => !unit.isExtra);
  if ((await pendingOf(services, units)).length === 0) return;
  await whileSeeding(services.db, async () => {
    const pending = await pendingOf(services, units);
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
        await forgetSeedDigests(tx, pluck(pending, 'name'));
        if (claims.length > 0) await loadClaims(tx);
        await saveSeedDigests(tx, claims);
      }),
      loadRecords(services, files, generated),
    ]);
  });
}

/** For a server that is answering already. It outlasts a database that is away, and a machine that is busy. */
export async function seedBehind(services: Services, stop: AbortSignal): Promise<void> {
  for (let wait = RETRY_MS; !stop.aborted; await sleep(wait, undefined, { signal: stop }).catch(() => {})) {
    try {
      if (await seedAtlas(services, { stop })) return;
      wait = Math.min(2 * wait, MOST_RETRY_MS);
    } catch (error) {
      services.log.error({ reason: reasonOf(error) }, 'seeding failed');
      if (!isDatabaseFault(error)) return;
    }
  }
}

/** The seeded labels that the atlas could hold and does not yet. */
export async function unseededLabels(services: Services): Promise<string[]> {
  const files = filesOf(await pendingOf(services, seedUnits().filter(isDefault)), RECORDS_FOLDER);
  const labels = files.flatMap(({ functions }) =>
    functions.flatMap((each) => (each.fullySpecified ? each.label : [])),
  );
  const stored = new Set(
    (await readFunctionsBy(services.db.client, 'label', labels)).map(({ label }) => label),
  );
  return labels.filter((label) => !stored.has(label));
}

/** Counted in benchmarks. Null once all are loaded. */
export async function seedingProgress(tx: Transaction): Promise<{ loaded: number; total: number } | null> {
  const [digests, units] = [
    await readSeedDigests(tx),
    seedUnits().filter((unit) => unit.benchmark && isDefault(unit)),
  ];
  const loaded = units.filter(({ name }) => digests.has(name)).length;
  return loaded < units.length ? { loaded, total: units.length } : null;
}
