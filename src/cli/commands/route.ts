import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { checkLatticeText } from '../../formats/lattice/check-lattice.js';
import { layoutJson } from '../../formats/layout/layout-json.js';
import { layoutSvg } from '../../formats/layout/layout-svg.js';
import { layoutText } from '../../formats/layout/layout-text.js';
import { counted } from '../../formats/text.js';
import type { Lattice } from '../../lattice/lattice.js';
import { type Layout, volumeOf } from '../../layout/layout.js';
import type { RouteResult } from '../../layout/route.js';
import { AtlasError } from '../../support/atlas-error.js';
import { positiveNumber, wholeNumber } from '../arguments.js';
import {
  type ChosenFunction,
  type FunctionFlags,
  inFile,
  readChosenFunction,
  readTextFile,
  withFunctionFile,
} from '../read-input.js';
import type { RouteTask } from '../route-thread.js';
import { runStoppable } from '../stoppable-thread.js';

interface RouteFlags extends FunctionFlags {
  readonly algorithm?: string;
  readonly seconds: number;
  readonly seed?: number;
  readonly lattice?: string;
  readonly svg?: string;
  readonly json?: boolean;
}

async function readGivenLattice(path: string, { fn, declaredInputs }: ChosenFunction): Promise<Lattice> {
  const text = await readTextFile(path);
  return inFile(path, () => {
    const check = checkLatticeText(text, fn, { declaredInputs });
    if (check.valid) return check.lattice;
    throw new AtlasError('BAD_INPUT', `The lattice is wrong. ${check.message}`);
  });
}

async function drawLayers(folder: string, layout: Layout, inputs: readonly string[]): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    for (const layer of layout.layers.keys()) {
      await writeFile(join(folder, `layer-${layer + 1}.svg`), layoutSvg(layout, inputs, layer));
    }
  } catch (error) {
    throw new AtlasError('BAD_INPUT', `Cannot write to ${folder}: ${(error as Error).message}.`);
  }
}

function summaryOf(layout: Layout, lowerBound: number): string {
  const { lattice, layers } = layout;
  const bound = layers.length === lowerBound ? 'the fewest for this lattice' : `lower bound ${lowerBound}`;
  return `${lattice.rows}×${lattice.cols} in ${counted(layers.length, 'layer')} (${bound}), volume ${volumeOf(layout)}.`;
}

async function routeFile(file: string, flags: RouteFlags): Promise<void> {
  if (file === '-' && flags.lattice === '-') {
    throw new AtlasError('BAD_INPUT', 'The function and the lattice cannot both come from standard input.');
  }
  const chosen = await readChosenFunction(file, flags);
  const { fn } = chosen;
  const { layout, ...result } = await runStoppable<RouteTask, RouteResult>('dist/src/cli/route-thread.js', {
    fn,
    lattice: flags.lattice === undefined ? undefined : await readGivenLattice(flags.lattice, chosen),
    options: { algorithm: flags.algorithm, seconds: flags.seconds, seed: flags.seed },
  });
  console.error(layout ? summaryOf(layout, result.lowerBound) : result.reason);
  if (flags.json) {
    const wiring = layout ? layoutJson(layout, fn.inputs) : { cells: null, layers: null };
    console.log(JSON.stringify({ ...wiring, ...result }));
  } else if (layout) process.stdout.write(layoutText(layout, fn.inputs));
  if (!layout) process.exitCode = 1;
  else if (flags.svg !== undefined) await drawLayers(flags.svg, layout, fn.inputs);
}

export function addRouteCommand(program: Command): void {
  withFunctionFile(program.command('route').description("wire a function's lattice in few layers"))
    .option('--algorithm <name>', 'auto, negotiated, best-first or greedy-beam (default: auto)')
    .option('--seconds <S>', 'time limit', positiveNumber, 10)
    .option('--seed <N>', 'seed of the random choices (default: 1)', wholeNumber(0))
    .option('--lattice <file>', 'wire this lattice instead of the dual-product one; - for standard input')
    .option('--svg <folder>', 'also draw each layer there, as layer-1.svg and so on')
    .option('--json', 'print the cells, layers and nets as JSON')
    .action(routeFile);
}
