import { basename, parse } from 'node:path';
import type { Command } from 'commander';
import { namedLabel } from '../../formats/lattice/name-function.js';
import { notFound } from '../../support/atlas-error.js';
import { nameList, positiveNumber } from '../arguments.js';
import {
  type AtlasClient,
  answerTo,
  type ClientFlags,
  withAtlas,
  withAtlasOptions,
} from '../atlas-client.js';
import { forEachFile, listFiles } from '../each-file.js';
import { printWarnings, readTextFile } from '../read-input.js';

interface SubmitFlags extends ClientFlags {
  readonly algorithm: string;
  readonly label?: string;
  readonly seconds?: number;
  readonly reference?: string;
  readonly derivedFrom?: string;
  readonly inputNames?: string[];
}

export interface Accepted {
  readonly isRecord: boolean;
  readonly alreadyKnown: boolean;
  readonly warnings: string[];
  readonly lattice: {
    id: string;
    rows: number;
    cols: number;
    function: { label: string; best: { area: number } };
  };
  readonly previousBest: { area: number } | null;
}

export const ACCEPTED_LATTICE: string = `... on LatticeRejected { message }
  ... on LatticeAccepted {
    isRecord alreadyKnown warnings previousBest { area } lattice { id rows cols function { label best { area } } } }`;
const FIND = 'query ($label: String) { function(ref: { label: $label }) { id } }';
const SUBMIT = `mutation ($input: SubmitLatticeInput!) { submitLattice(input: $input) { ${ACCEPTED_LATTICE} } }`;

/**
 * A file says its label inside, or is named for it, with `-` or `.` where a file system dislikes `:`. An underscore
 * is left alone, since `ex5_17` is a paper's label for another output than the 17th.
 */
async function labelOfFile({ ask }: AtlasClient, path: string, text: string): Promise<string> {
  const name = parse(path).name.replace(/[-_.]\d+x\d+$/, '');
  const numbered = name.replace(/[-.](\d+)$/, ':$1');
  const inside = namedLabel(text);
  for (const label of inside ? [inside] : new Set([numbered, name])) {
    if (await ask(FIND, { label })) return label;
  }
  const [benchmark] = (inside ?? numbered).split(/[:(]|_\d+$/);
  throw notFound(
    `The atlas has no function ${inside ?? numbered}. Import its benchmark, as with "lattice-atlas import ${benchmark}.pla", or name the function with --label.`,
  );
}

function verdictOf({ isRecord, alreadyKnown, previousBest, lattice }: Accepted): string {
  if (alreadyKnown) return 'already stored';
  if (!isRecord) return `kept, and the record stays at ${lattice.function.best.area}`;
  return previousBest ? `a new record, after ${previousBest.area}` : 'a new record';
}

export function acceptanceOf(result: Accepted): string {
  const { id, rows, cols, function: fn } = result.lattice;
  return `${fn.label}: ${rows}×${cols} = ${rows * cols}, lattice ${id}, ${verdictOf(result)}`;
}

async function submitFiles(paths: string[], flags: SubmitFlags): Promise<void> {
  const files = listFiles(paths, ['.txt', '.json', '.csv', '.tsv', '.md', '.tex', '.lat', '.lattice']);
  const { algorithm, seconds, reference, derivedFrom, inputNames: inputs } = flags;
  const credit = { algorithm, seconds, reference, derivedFrom, inputs };
  await withAtlas(flags, (client) =>
    forEachFile(files, async (path) => {
      const lattice = await readTextFile(path);
      const label = flags.label ?? (await labelOfFile(client, path, lattice));
      const result = await answerTo<Accepted>(client, SUBMIT, { ...credit, function: { label }, lattice });
      printWarnings(result.warnings, path);
      console.log(`${acceptanceOf(result)} (${basename(path)})`);
    }),
  );
}

export function addSubmitCommand(program: Command): void {
  withAtlasOptions(program.command('submit').description('verify lattices and store them in your name'))
    .argument(
      '<paths...>',
      'files named for their functions, such as ex5-43.txt or ex5_17.json, or folders of them',
    )
    .requiredOption('--algorithm <name>', 'the name of your method')
    .option('--label <label>', "the function (default: from each file's name)")
    .option('--seconds <S>', 'how long the method ran', positiveNumber)
    .option('--reference <text>', 'a paper or address that describes the method')
    .option('--derived-from <id>', 'the stored lattice that the method started from')
    .option('--input-names <a,b,…>', "the lattices' own names for the inputs, in column order", nameList)
    .action(submitFiles);
}
