import { availableParallelism } from 'node:os';
import { type Command, Option } from 'commander';
import type { OpenServices } from '../atlas/services.js';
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

/** Opens the database, migrates it and loads the seeds that it lacks: all, all but the extra circuits, or only what the papers tabulate. */
export async function openAtlas(
  { dataDir }: LocationFlags,
  logLevel: string,
  seeds: 'all' | 'core' | 'papers' = 'core',
): Promise<OpenServices> {
  const { openServices } = await import('../atlas/services.js');
  const { seedAtlas, seedPapers } = await import('../atlas/seeds/seed-atlas.js');
  const { createLogger } = await import('../support/logger.js');
  checkLimitSettings();
  const services = await openServices(
    { dataDir, databaseUrl: process.env.DATABASE_URL || undefined },
    createLogger(logLevel),
  );
  try {
    if (seeds === 'papers') await seedPapers(services);
    else
      await seedAtlas(
        services,
        undefined,
        undefined,
        seeds === 'core' ? ({ isExtra }) => !isExtra : undefined,
      );
  } catch (error) {
    await services.close();
    throw error;
  }
  return services;
}
