import type { Command } from 'commander';
import { checkLatticeText } from '../../formats/lattice/check-lattice.js';
import { layoutJson } from '../../formats/layout/layout-json.js';
import { layoutText } from '../../formats/layout/layout-text.js';
import { counted } from '../../formats/text.js';
import type { Lattice } from '../../lattice/lattice.js';
import type { RouteResult } from '../../layout/route.js';
import { repeatsIn, SIDES } from '../../layout/stretch/lines.js';
import { badInput } from '../../support/atlas-error.js';
import type { Script } from '../../support/team.js';
import { positiveNumber, wholeNumber } from '../arguments.js';
import { drawLayers, layoutSummary, SVG_OPTION } from '../print-layout.js';
import {
  type ChosenFunction,
  type FunctionFlags,
  inFile,
  printWarnings,
  readChosenFunction,
  readTextFile,
  withFunctionFile,
} from '../read-input.js';
import { runStoppable } from '../stoppable-thread.js';
import type { routeTask } from '../thread-work.js';

interface RouteFlags extends FunctionFlags {
  readonly algorithm?: string;
  readonly seconds: number;
  readonly seed?: number;
  readonly lattice?: string;
  readonly svg?: string;
  readonly json?: boolean;
  readonly stretch: boolean;
}

const ROUTE: Script<typeof routeTask> = { module: 'cli/thread-work', name: 'routeTask' };
/** More repeated lines than this are only counted. */
const MOST_NAMED: number = 8;

async function readGivenLattice(path: string, { fn, declaredInputs }: ChosenFunction): Promise<Lattice> {
  const text = await readTextFile(path);
  return inFile(path, () => {
    const check = checkLatticeText(text, fn, { declaredInputs });
    printWarnings(check.warnings, path);
    if (check.valid) return check.lattice;
    throw badInput(`The lattice is wrong. ${check.message}`);
  });
}

function summaryOf({ layout, stretched, lowerBound, reason }: RouteResult): string {
  if (layout) {
    const isFewest = layout.layers.length === lowerBound;
    return `${layoutSummary(layout, isFewest ? 'the fewest for this lattice' : `lower bound ${lowerBound}`)}.`;
  }
  if (!stretched) return `${reason}`;
  const repeats = SIDES.flatMap((side) =>
    repeatsIn(stretched.lines[side]).map((line) => `${side === 'rows' ? 'row' : 'column'} ${line + 1}`),
  );
  const which = repeats.length > MOST_NAMED ? counted(repeats.length, 'line') : repeats.join(', ');
  return `${reason}\nA copy with ${which} repeated can be wired: ${layoutSummary(stretched.layout)}.`;
}

function reportOf({ layout, stretched, ...rest }: RouteResult, inputs: readonly string[]): object {
  return {
    ...(layout ? layoutJson(layout, inputs) : { cells: null, layers: null }),
    ...rest,
    stretched: stretched && { ...layoutJson(stretched.layout, inputs), lines: stretched.lines },
  };
}

async function routeFile(file: string, flags: RouteFlags): Promise<void> {
  if (file === '-' && flags.lattice === '-')
    throw badInput('The function and the lattice cannot both come from standard input.');
  const chosen = await readChosenFunction(file, flags);
  const { fn } = chosen;
  const result = await runStoppable(ROUTE, {
    fn,
    lattice: flags.lattice === undefined ? undefined : await readGivenLattice(flags.lattice, chosen),
    options: { algorithm: flags.algorithm, seconds: flags.seconds, seed: flags.seed, stretch: flags.stretch },
  });
  const layout = result.layout ?? result.stretched?.layout;
  console.error(summaryOf(result));
  if (flags.json) console.log(JSON.stringify(reportOf(result, fn.inputs)));
  else if (layout) process.stdout.write(layoutText(layout, fn.inputs));
  if (!result.layout) process.exitCode = 1;
  if (layout && flags.svg !== undefined) await drawLayers(flags.svg, layout, fn.inputs);
}

export function addRouteCommand(program: Command): void {
  withFunctionFile(program.command('route').description("wire a function's lattice in few layers"))
    .option('--algorithm <name>', 'auto, negotiated, best-first or greedy-beam (default: auto)')
    .option('--seconds <S>', 'time limit', positiveNumber, 10)
    .option('--seed <N>', 'seed of the random choices (default: 1)', wholeNumber(0))
    .option('--lattice <file>', 'wire this lattice instead of the dual-product one; - for standard input')
    .option('--no-stretch', 'offer no stretched copy of a lattice that cannot be wired')
    .option(...SVG_OPTION)
    .option('--json', 'print the cells, layers and nets as JSON')
    .action(routeFile);
}
