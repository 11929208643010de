import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Command } from 'commander';
import type { ExportOptions } from '../../atlas/dump/export-dump.js';
import { counted } from '../../formats/text.js';
import { badInput } from '../../support/atlas-error.js';
import { positiveNumber } from '../arguments.js';
import { type LocationFlags, withDataDir, withServices } from '../location.js';
import { printWarnings } from '../read-input.js';

interface RestoreFlags extends LocationFlags {
  readonly proofSeconds: number;
  readonly trustProofs?: boolean;
  readonly vouch?: boolean;
  readonly from?: string;
}

/** Written aside and then renamed, so that a failed export leaves the last good one in place. */
async function writeDump(path: string, text: AsyncIterable<string>): Promise<void> {
  if (path === '-') return pipeline(text, process.stdout, { end: false });
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = createWriteStream(draft, { flush: true });
    await (path.endsWith('.gz') ? pipeline(text, createGzip(), file) : pipeline(text, file));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? badInput(`Cannot write ${path}: ${message}.`) : error;
  }
}

async function exportAtlas(path: string, flags: LocationFlags & ExportOptions): Promise<void> {
  const { exportDump } = await import('../../atlas/dump/export-dump.js');
  const { unseededLabels } = await import('../../atlas/seeds/seed-atlas.js');
  await withServices(flags, 'core', async (services) => {
    const missing = await unseededLabels(services);
    await exportDump(services.db, (text) => writeDump(path, text), flags);
    const lack = `The atlas is still incomplete, so the dump lacks ${counted(missing.length, 'seeded function')}`;
    if (missing.length > 0) printWarnings([`${lack}, such as ${missing[0]}. A running server loads them.`]);
  });
}

async function restoreAtlas(path: string, flags: RestoreFlags): Promise<void> {
  const { restoreDump } = await import('../../atlas/dump/restore-dump.js');

  const { proofSeconds, from, vouch = flags.trustProofs } = flags;
  const { counts, unproved } = await withServices(flags, 'core', (services) =>
    restoreDump(services, path, { proofSeconds, vouch, from }),
  );
  console.log(
    `Restored ${[...counts].map(([type, count]) => counted(count, type)).join(', ') || 'an empty dump'}.`,
  );
  if (unproved.length === 0) return;
  console.error(
    `error: ${counted(unproved.length, 'proof')} left out, not found again in ${proofSeconds} s, from line ${unproved[0]} on. Restore again with more --proof-seconds, or with --vouch.`,
  );
  process.exitCode = 1;
}

export function addDumpCommands(program: Command): void {
  withDataDir(program.command('export').description('write the whole atlas as a dump, without its tokens'))
    .argument('[file]', 'compressed if it ends in .gz; - for standard output', '-')
    .option('--public', 'leave out hidden contributions and the moderation log, so that it can be published')
    .option(
      '--certificates',
      'add the stored certificates, so that a restore checks them instead of solving again',
    )
    .action(exportAtlas);
  withDataDir(program.command('restore').description('verify a dump and add it to the atlas'))
    .argument('<file>', 'a dump, compressed or not')
    .option(
      '--proof-seconds <S>',
      'the time to find again each proof that the atlas lacks',
      positiveNumber,
      600,
    )
    .option('--from <name>', "whose dump it is: its runs are shown as theirs (default: the file's name)")
    .option(
      '--vouch',
      "take the dump's refutations, runs and moderation as this atlas's own. Solutions are still verified",
    )
    .option('--trust-proofs', 'the same as --vouch')
    .action(restoreAtlas);
}
