import type { Command } from 'commander';
import { type LocationFlags, withDataDir, withServices } from '../location.js';

interface SeedsFlags extends LocationFlags {
  readonly folder?: string;
  readonly suite?: string[];
}

async function writeSeeds(flags: SeedsFlags): Promise<void> {
  const { RECORDS_FOLDER } = await import('../../atlas/seeds/record-files.js');
  const { seedAtlas } = await import('../../atlas/seeds/seed-atlas.js');
  const { writeRecords } = await import('../../atlas/seeds/write-records.js');
  const folder = flags.folder ?? RECORDS_FOLDER;
  await withServices(flags, 'all', async (services) => {
    await seedAtlas(services, { folder });
    const changed = await writeRecords(services.db, folder, flags.suite);
    console.log(
      changed.length > 0 ? `Wrote to ${folder}: ${changed.join(', ')}` : `${folder} is up to date.`,
    );
  });
}

export function addSeedsCommand(program: Command): void {
  const seeds = program.command('seeds').description('keep the records that a new atlas starts with');
  withDataDir(seeds.command('write').description("write this atlas's records back to the seeds"))
    .option('--folder <DIR>', 'where to write (default: seeds/records in the package)')
    .option('--suite <names...>', 'suites or benchmarks to add to those already seeded')
    .action(writeSeeds);
}
