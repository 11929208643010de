import { type Command, Option } from 'commander';
import { checkedModels } from '../formats/lattice/spice.js';
import { LATTICE_FORMATS, type LatticeFormat, writeLattice } from '../formats/lattice/write-lattice.js';
import type { Lattice } from '../lattice/lattice.js';
import { badInput } from '../support/atlas-error.js';
import { type ChosenFunction, inFile, readTextFile } from './read-input.js';

export interface FormatFlags {
  readonly format?: LatticeFormat;
  readonly spiceModel?: string;
}

/** Adds the options that `latticePrinter` takes. */
export function withLatticeFormat(command: Command, meaning: string): Command {
  return command
    .addOption(new Option('--format <name>', meaning).choices(LATTICE_FORMATS).conflicts('json'))
    .option(
      '--spice-model <file>',
      'SPICE cards for the models nswitch and pswitch, in place of generic ones',
    )
    .hook('preAction', () => {
      const { format, spiceModel } = command.opts<FormatFlags>();
      if (spiceModel !== undefined && format !== 'spice')
        throw badInput('--spice-model needs --format spice.');
    });
}

async function readModels({ spiceModel }: FormatFlags): Promise<string | undefined> {
  if (spiceModel === undefined) return undefined;
  const cards = await readTextFile(spiceModel);
  return inFile(spiceModel, () => checkedModels(cards));
}

/** Call it before a long run, so that a bad model file is refused at once. */
export async function latticePrinter(
  { fn, name, declaredInputs }: ChosenFunction,
  flags: FormatFlags,
): Promise<(lattice: Lattice) => void> {
  const options = { declaredInputs, outputName: name, models: await readModels(flags) };
  return (lattice: Lattice): void => {
    process.stdout.write(writeLattice(lattice, fn.inputs, flags.format, options));
  };
}
