import { type Command, Option } from 'commander';
import {
  firstSearchSeconds,
  idleSearchSeconds,
  publicUrl,
  seedsAllCircuits,
} from '../../support/host-settings.js';
import { wholeNumber } from '../arguments.js';
import { interruption } from '../interruption.js';
import { type LocationFlags, withDataDir, withServices, workersOption } from '../location.js';

interface WorkerFlags extends LocationFlags {
  readonly workers: number;
}

interface ServeFlags extends WorkerFlags {
  readonly port: number;
  readonly host: string;
}

async function serve(flags: ServeFlags): Promise<void> {
  const interrupted = interruption();
  // Otherwise graphql checks, at each test of a type, whether it was loaded twice.
  process.env.NODE_ENV ??= 'production';
  const { adminToken } = await import('../../server/admin-token.js');
  const { seedBehind } = await import('../../atlas/seeds/seed-atlas.js');
  const { startServer } = await import('../../server/serve.js');
  const { startWorkers } = await import('../../jobs/workers.js');
  (await import('../../server/address.js')).proxyCount();
  for (const check of [publicUrl, seedsAllCircuits, firstSearchSeconds, idleSearchSeconds]) check();
  await withServices(flags, 'papers', async (services) => {
    const token = adminToken(flags.dataDir);
    const server = await startServer(services, { ...flags, adminSecret: token.secret });
    const stopWorkers = flags.workers > 0 ? await startWorkers(services, flags.workers) : undefined;
    const link = server.signInLink ? `To sign in as the admin, open ${server.signInLink} once\n` : '';
    console.log(
      `Lattice Atlas is at ${server.url}/\nThe API is at ${server.url}/graphql\n${link}The admin token is in ${token.place}`,
    );
    const stopping = new AbortController();
    const seeding = seedBehind(services, stopping.signal);
    await interrupted;
    stopping.abort();
    await Promise.all([server.close(), stopWorkers?.(), seeding]);
  });
}

async function work(flags: WorkerFlags): Promise<void> {
  const interrupted = interruption();
  const { startWorkers } = await import('../../jobs/workers.js');
  idleSearchSeconds();
  await withServices(flags, 'papers', async (services) => {
    const stopWorkers = await startWorkers(services, flags.workers);
    console.log(`Taking jobs, ${flags.workers} at a time.`);
    await interrupted;
    await stopWorkers();
  });
}

export function addServeCommands(program: Command): void {
  withDataDir(program.command('serve').description('serve the API and the dashboard, and run jobs'))
    .addOption(
      new Option('--port <N>', 'the port, or 0 for any free one')
        .argParser(wholeNumber(0))
        .default(4000)
        .env('PORT'),
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(workersOption(0))
    .action(serve);
  withDataDir(program.command('worker').description("run jobs from an atlas's queue"))
    .addOption(workersOption(1))
    .action(work);
}
