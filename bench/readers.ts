// How the time to read a file grows with its size, in each format. The target: ten times the size takes at most
// fifteen times the processor time.
import { readFunctions } from '../src/formats/function/read-functions.js';
import { readLattice } from '../src/formats/lattice/read-lattice.js';
import { defaultInputNames } from '../src/logic/boolean-function.js';
import { reportTarget } from './support/measures.js';

const INPUTS: string[] = defaultInputNames(8);
const [SMALL, TRIALS, MOST_GROWTH] = [5000, 5, 15];

function lines(count: number, line: (at: number) => string, separator: string = '\n'): string {
  return Array.from({ length: count }, (_, at) => line(at)).join(separator);
}

const bits = (at: number): string[] => INPUTS.map((_, bit) => String((at >> bit) & 1));
const row = (at: number): string[] => [...bits(at), String(Number((at & 255) % 3 === 0))];
/** Each gate reads the last one and an input, so all are in the output's cone. */
const chain = (count: number, gate: (net: string, last: string, input: string) => string): string =>
  lines(count, (at) => gate(at + 1 === count ? 'y' : `n${at}`, at > 0 ? `n${at - 1}` : 'x0', INPUTS[at % 8]));
const literals = (at: number, negated: (name: string) => string): string[] =>
  INPUTS.map((name, bit) => ((at >> bit) & 1 ? name : negated(name)));

function aiger(count: number, isBinary: boolean): string {
  const header = ` ${count + 8} 8 0 1 ${count}\n`;
  if (isBinary) return `aig${header}${2 * (count + 8)}\n${'\x01\x03'.repeat(count)}`;
  const gates = lines(count, (at) => `${2 * at + 18} ${2 * at + 17} ${2 * (at % 8) + 2}`);
  return `aag${header}${lines(8, (at) => String(2 * at + 2))}\n${2 * (count + 8)}\n${gates}`;
}

/** Each makes a file of so many lines, gates or terms. */
const FUNCTIONS: Record<string, (count: number) => string> = {
  PLA: (count) => `.i 8\n.o 1\n${lines(count, (at) => `${bits(at).join('')} 1`)}`,
  ESOP: (count) => `.i 8\n.o 1\n.type esop\n${lines(count, (at) => `${bits(at).join('')} 1`)}`,
  'rows, CSV': (count) => `${INPUTS},y\n${lines(count, (at) => row(at).join())}`,
  'rows, Markdown': (count) => lines(count, (at) => `| ${row(at).join(' | ')} |`),
  minterms: (count) => `m(${lines(10 * count, (at) => String(at % 256), ', ')})`,
  expression: (count) => lines(count / 4, (at) => literals(at, (name) => `!${name}`).join(' '), ' +\n'),
  LaTeX: (count) => lines(count / 4, (at) => literals(at, (name) => `\\bar{${name}}`).join(' '), ' +\n'),
  BLIF: (count) =>
    `.inputs ${INPUTS.join(' ')}\n.outputs y\n${chain(count, (net, a, b) => `.names ${a} ${b} ${net}\n11 0`)}`,
  'AIGER, text': (count) => aiger(count, false),
  'AIGER, binary': (count) => aiger(count, true),
  bench: (count) =>
    `${lines(8, (at) => `INPUT(x${at})`)}\nOUTPUT(y)\n${chain(count, (net, a, b) => `${net} = NAND(${a}, ${b})`)}`,
  EQN: (count) =>
    `INORDER = ${INPUTS.join(' ')};\nOUTORDER = y;\n${chain(count, (net, a, b) => `${net} = !${a} * ${b};`)}`,
  Verilog: (count) =>
    `module m(input ${INPUTS}, output y);\n${chain(count, (net, a, b) => `assign ${net} = ~${a} & ${b};`)}\nendmodule`,
};
const LATTICES: Record<string, (count: number) => string> = {
  'lattice, CSV': (count) => lines(count, (at) => `${at},${literals(at, (name) => `!${name}`)}`),
  'lattice, LaTeX': (count) =>
    lines(count, (at) => `${literals(at, (name) => `$\\overline{${name}}$`).join(' & ')} \\\\`),
};

/** The least of several trials. Each reads the same number of bytes, so that each meets the collector alike. */
function processorMilliseconds(read: () => unknown, repeats: number): number {
  const trials = Array.from({ length: TRIALS }, () => {
    const before = process.cpuUsage();
    for (let repeat = 0; repeat < repeats; repeat++) read();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 / repeats;
  });
  return Math.min(...trials);
}

let worst = 0;
for (const [name, make] of Object.entries({ ...FUNCTIONS, ...LATTICES })) {
  if (process.argv[2] && !name.includes(process.argv[2])) continue;
  const [small, large] = [SMALL, 10 * SMALL].map((count) => {
    const text = make(count);
    const bytes = Buffer.from(text);
    const read = name in LATTICES ? () => readLattice(text, INPUTS) : () => readFunctions(bytes);
    return { bytes: bytes.length, milliseconds: processorMilliseconds(read, (10 * SMALL) / count) };
  });
  const growth = large.milliseconds / small.milliseconds;
  worst = Math.max(worst, growth);
  const [first, second] = [small, large].map(
    ({ bytes, milliseconds }) => `${(bytes / 1000).toFixed(0)} kB in ${milliseconds.toFixed(0)} ms`,
  );
  console.log(`${name.padEnd(16)}${first}, ${second}: ${growth.toFixed(1)} times`);
}
reportTarget(
  `Ten times the size takes up to ${worst.toFixed(1)} times as long`,
  `at most ${MOST_GROWTH}`,
  worst <= MOST_GROWTH,
);
