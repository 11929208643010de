import type { Command } from 'commander';
import { layoutText } from '../../formats/layout/layout-text.js';
import { solutionTypeOf } from '../../lattice/goal.js';
import { badInput } from '../../support/atlas-error.js';
import type { Script } from '../../support/team.js';
import type { CertifiedResult } from '../../synthesis/certificate/synthesize-certified.js';
import { ENGINE_OPTIONS, readOptions } from '../../synthesis/options.js';
import { resolveParameters, SYNTHESIS_PARAMETERS } from '../../synthesis/parameters.js';
import { collected, positiveNumber, shapeArgument, wholeNumber } from '../arguments.js';
import { withGoal } from '../goal-options.js';
import { latticePrinter, withLatticeFormat } from '../print-lattice.js';
import { drawLayers, SVG_OPTION } from '../print-layout.js';
import { type FunctionFlags, readChosenFunction, withFunctionFile } from '../read-input.js';
import { reportCertificates } from '../report-certificates.js';
import { reportOf, summaryOf } from '../report-synthesis.js';
import { runStoppable } from '../stoppable-thread.js';
import type { CircuitFlags } from '../synth-circuit.js';
import type { synthesizeTask } from '../thread-work.js';

interface SynthFlags extends Omit<FunctionFlags, 'output'>, CircuitFlags {
  readonly output?: number | 'all';
  readonly certificate?: string;
  readonly option?: string[];
}

const SYNTHESIZE: Script<typeof synthesizeTask> = { module: 'cli/thread-work', name: 'synthesizeTask' };

async function synth(file: string, { option, ...given }: SynthFlags): Promise<void> {
  const flags = { ...given, options: readOptions(option) };
  const { output, inputFormat, json, format, spiceModel, certificate, svg, array, folder, ...options } =
    flags;
  if (output === 'all') {
    if (certificate !== undefined) throw badInput('--certificate is for one output at a time.');
    return (await import('../synth-circuit.js')).synthCircuit(file, flags);
  }
  if (array || folder !== undefined) throw badInput(`--${array ? 'array' : 'folder'} needs --output all.`);
  const parameters = resolveParameters(options);
  const isWired = solutionTypeOf(parameters) === 'layout';
  if (!isWired && svg !== undefined)
    throw badInput('--svg draws a layout, so it needs --objective volume or --max-layers.');
  if (isWired && certificate !== undefined)
    throw badInput('--certificate is about area alone, and does not go with a layout.');
  const chosen = await readChosenFunction(file, { output, inputFormat });
  const print = await latticePrinter(chosen, { format, spiceModel });
  const result = await runStoppable(SYNTHESIZE, { fn: chosen.fn, options, certificate });
  console.error(summaryOf(result, parameters.seconds));
  if (certificate !== undefined) reportCertificates(result as CertifiedResult);
  if (json) console.log(JSON.stringify(reportOf(result, chosen.fn.inputs)));
  else if (result.layout && !format) process.stdout.write(layoutText(result.layout, chosen.fn.inputs));
  else if (result.lattice) print(result.lattice);
  if (!result.lattice) process.exitCode = 1;
  if (result.layout && svg !== undefined) await drawLayers(svg, result.layout, chosen.fn.inputs);
}

export function addSynthCommand(program: Command): void {
  const { seconds, seed, threads } = SYNTHESIS_PARAMETERS;
  const command = withFunctionFile(
    program
      .command('synth')
      .description('find a small lattice for a function, or for each output of a circuit'),
    true,
  )
    .option('--algorithm <name>', 'the synthesis algorithm (default: auto)')
    .option('--seconds <S>', `time limit for each output (default: ${seconds.default})`, positiveNumber)
    .option('--threads <N>', `threads to search on (default: ${threads.default})`, wholeNumber(1))
    .option('--max-delay <D>', 'the most switches allowed on the critical path', wholeNumber(1))
    .option(...SVG_OPTION)
    .option('--seed <N>', `seed of the random choices (default: ${seed.default})`, wholeNumber(0))
    .option('--shape <RxC>', 'ask whether the function fits this shape', shapeArgument)
    .option('--certificate <DIR>', 'write a checkable proof of each shape that the answer rules out')
    .option('--array', 'with --output all: one array of all outputs, which --svg draws')
    .option('--folder <DIR>', 'with --output all: write a file for each output, as submit takes them')
    .option('--option <name=value>', 'set an option of the engine; `options` lists them', collected)
    .option('--moves <N>', 'end a local search after this many moves', wholeNumber(1))
    .option('--dulb <N>', 'troades splits while its bounds differ by more than this', wholeNumber(0));
  withLatticeFormat(withGoal(command), 'how to print the lattice (default: text)')
    .option('--json', 'print the lattice, its bound and statistics as JSON')
    .action(synth);
}

export function addOptionsCommand(program: Command): void {
  const lines = ENGINE_OPTIONS.map(
    (each) => `${`${each.name}=${each.default === true ? 'on' : each.default}`.padEnd(34)}${each.meaning}`,
  );
  program
    .command('options')
    .description("list the engine's options, with their defaults")
    .action(() => console.log(lines.join('\n')));
}
