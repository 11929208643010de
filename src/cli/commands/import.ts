import { parse } from 'node:path';
import type { Command } from 'commander';
import { EXTENSIONS, evidentFormat } from '../../formats/function/detect-format.js';
import { counted } from '../../formats/text.js';
import { badInput } from '../../support/atlas-error.js';
import { type ClientFlags, withAtlas, withAtlasOptions } from '../atlas-client.js';
import { forEachFile, listFiles } from '../each-file.js';
import { printWarnings, readTextFile } from '../read-input.js';

interface ImportFlags extends ClientFlags {
  readonly name?: string;
  readonly suite?: string;
}

type Imported = { added: number; warnings: string[]; benchmark: { functions: unknown[] } };

const IMPORT = `mutation ($input: ImportBenchmarkInput!) {
  importBenchmark(input: $input) { added warnings benchmark { functions { id } } } }`;

/** A folder's files of these kinds may hold anything. */
const DOCUMENTS: readonly string[] = ['.csv', '.tsv', '.txt', '.md', '.tex'];

async function importFiles(paths: string[], flags: ImportFlags): Promise<void> {
  const files = listFiles(paths, [...EXTENSIONS.keys(), '.eqn', ...DOCUMENTS]);
  if (flags.name !== undefined && files.length > 1) throw badInput('--name goes with one file only.');
  await withAtlas(flags, ({ ask }) =>
    forEachFile(files, async (path) => {
      const { name, base, ext } = parse(path);
      const text = await readTextFile(path);
      if (!paths.includes(path) && DOCUMENTS.includes(ext.toLowerCase()) && !evidentFormat(text)) {
        console.error(
          `${path}: left out, since it is not plainly a table or a netlist. Name it to import it.`,
        );
        return;
      }
      const input = { name: flags.name ?? name, text, fileName: base, suite: flags.suite };
      const { added, warnings, benchmark } = await ask<Imported>(IMPORT, { input });
      printWarnings(warnings, path);
      console.log(`${input.name}: ${counted(benchmark.functions.length, 'function')}, ${added} new`);
    }),
  );
}

export function addImportCommand(program: Command): void {
  withAtlasOptions(
    program.command('import').description('store each output of benchmark files under its label'),
  )
    .argument('<paths...>', 'files, or folders of them')
    .option('--name <name>', "the benchmark's name (default: the file's)")
    .option('--suite <name>', 'the suite of a new benchmark (default: imported)')
    .action(importFiles);
}
