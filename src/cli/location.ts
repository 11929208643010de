import { availableParallelism } from 'node:os';
import { type Command, Option } from 'commander';
import type { SeedUnit } from '../atlas/seeds/seed-units.js';
import type { Services } from '../atlas/services.js';
import { checkLimitSettings } from '../support/host-limits.js';
import { wholeNumber } from './arguments.js';

export interface LocationFlags {
  readonly dataDir: string;
}

export function withDataDir(command: Command): Command {
  const help = 'the folder of the embedded database and the admin token. DATABASE_URL replaces that database';
  return command.addOption(new Option('--data-dir <DIR>', help).default('.atlas').env('ATLAS_DATA_DIR'));
}

/** A job takes two threads by default. At least two run at once, so that one long job does not hold up all others. */
export function workersOption(least: number): Option {
  return new Option('--workers <N>', 'how many jobs to run at once')
    .argParser(wholeNumber(least))
    .default(Math.max(2, Math.floor(availableParallelism() / 2)));
}

/**
 * Opens the database for the time of `use`. First it migrates it and loads the seeds that it lacks: all, all but the
 * extra circuits, or only what the papers tabulate. Those who take only the last are servers, and log more.
 */
export async function withServices<Result>(
  { dataDir }: LocationFlags,
  seeds: 'all' | 'core' | 'papers',
  use: (services: Services) => Promise<Result>,
): Promise<Result> {
  const { openServices } = await import('../atlas/services.js');
  const { seedAtlas, seedPapers } = await import('../atlas/seeds/seed-atlas.js');
  const { createLogger } = await import('../support/logger.js');
  checkLimitSettings();
  const log = createLogger(seeds === 'papers' ? 'info' : 'warn');
  const services = await openServices({ dataDir, databaseUrl: process.env.DATABASE_URL || undefined }, log);
  try {
    const isWanted = seeds === 'core' ? ({ isExtra }: SeedUnit): boolean => !isExtra : undefined;
    if (seeds === 'papers') await seedPapers(services);
    else if (!(await seedAtlas(services, { isWanted })))
      console.error(
        'warning: The atlas is incomplete: some seeded records ran out of time. The next command tries them again.',
      );
    return await use(services);
  } finally {
    await services.close();
  }
}
