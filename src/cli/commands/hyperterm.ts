import { type Command, Option } from 'commander';
import {
  HYPERTERM_FORMATS,
  type HypertermFormat,
  writeHyperterm,
} from '../../formats/hyperterm/write-hyperterm.js';
import { counted } from '../../formats/text.js';
import type { Integration } from '../../hyperterm/integrate.js';
import { type HypertermProblem, resolveProblem } from '../../hyperterm/problem.js';
import { badInput } from '../../support/atlas-error.js';
import { nameList, positiveNumber, wholeNumber } from '../arguments.js';

interface HypertermFlags {
  readonly units?: number;
  readonly ks?: number[];
  readonly terms?: string[];
  readonly algorithm?: string;
  readonly seconds?: number;
  readonly format: HypertermFormat;
  readonly json?: boolean;
}

function problemOf({ units, ks, terms }: HypertermFlags): HypertermProblem {
  if (units !== undefined && !terms) return { kind: 'k-out-of-n', units, ks };
  if (terms && units === undefined && !ks) return { kind: 'terms', terms };
  throw badInput('Give either --units, perhaps with --ks, or --terms.');
}

function summaryOf({ counts, optimal, separateGates }: Integration): string {
  const parts = `${counted(counts.hypergates, 'hypergate')}, ${counted(counts.functionalVariables, 'functional variable')}`;
  return `${counted(counts.gates, 'gate')}${optimal ? ', proved least for one tree' : ''} (${parts}). Separate circuits take ${separateGates}.`;
}

async function integrateProblem(flags: HypertermFlags): Promise<void> {
  const { integrate } = await import('../../hyperterm/integrate.js');
  const problem = problemOf(flags);
  const result = await integrate(problem, flags);
  const { hyperterm, counts, ...rest } = result;
  console.error([summaryOf(result), result.message ?? []].flat().join('\n'));
  if (flags.json)
    console.log(JSON.stringify({ ...rest, ...counts, ...(hyperterm ?? { tree: null, modes: null }) }));
  else if (hyperterm) {
    const labels = resolveProblem(problem).targets.map(({ label }) => label);
    process.stdout.write(writeHyperterm(hyperterm, flags.format, { labels }));
  }
}

export function addHypertermCommand(program: Command): void {
  program
    .command('hyperterm')
    .description('integrate several AND-OR circuits into one, whose modes give each of them')
    .option('--units <N>', 'the k-out-of-N diagrams', wholeNumber(1))
    .option('--ks <k,k,…>', 'only these values of k', (list) => nameList(list).map(wholeNumber(1)))
    .option('--terms <terms...>', 'any terms, such as "a & (b | c)"')
    .option(
      '--algorithm <name>',
      'divide-and-conquer (the default for --units), integer-program, recursive-allocation, exact (the default for --terms) or overlay',
    )
    .option(
      '--seconds <S>',
      'time limit of the SAT search and the integer programs (default: 60)',
      positiveNumber,
    )
    .addOption(
      new Option('--format <name>', 'how to print the hyperterm').choices(HYPERTERM_FORMATS).default('text'),
    )
    .option('--json', 'print the tree, the modes and the counts as JSON')
    .action(integrateProblem);
}
