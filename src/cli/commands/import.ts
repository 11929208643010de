import { parse } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../formats/text.js';
import { AtlasError } from '../../support/atlas-error.js';
import { type ClientFlags, withAtlas, withAtlasOptions } from '../atlas-client.js';
import { forEachFile, listFiles } from '../each-file.js';
import { readTextFile } from '../read-input.js';

interface ImportFlags extends ClientFlags {
  readonly name?: string;
  readonly suite?: string;
}

interface Imported {
  readonly importBenchmark: { added: number; warnings: string[]; benchmark: { functions: unknown[] } };
}

const IMPORT = `mutation ($input: ImportBenchmarkInput!) {
  importBenchmark(input: $input) { added warnings benchmark { functions { id } } } }`;

async function importFiles(paths: string[], flags: ImportFlags): Promise<void> {
  const files = listFiles(paths, ['.pla', '.blif']);
  if (flags.name !== undefined && files.length > 1)
    throw new AtlasError('BAD_INPUT', '--name goes with one file only.');
  await withAtlas(flags, ({ ask }) =>
    forEachFile(files, async (path) => {
      const input = {
        name: flags.name ?? parse(path).name,
        text: await readTextFile(path),
        suite: flags.suite,
      };
      const { added, warnings, benchmark } = (await ask<Imported>(IMPORT, { input })).importBenchmark;
      for (const warning of warnings) console.error(`warning: ${path}: ${warning}`);
      console.log(`${input.name}: ${counted(benchmark.functions.length, 'function')}, ${added} new`);
    }),
  );
}

export function addImportCommand(program: Command): void {
  withAtlasOptions(
    program.command('import').description('store each output of benchmark files under its label'),
  )
    .argument('<paths...>', 'files, or folders of .pla and .blif files')
    .option('--name <name>', "the benchmark's name (default: the file's)")
    .option('--suite <name>', 'the suite of a new benchmark (default: imported)')
    .action(importFiles);
}
