// Checks every mode on every input, 32 inputs to a word. It shares no evaluation with the builders.
// Equal subterms, within and across modes, are merged first: that is what makes 20 units quick.

import { inputWord, lowestBit, popCount, wordCount, wordMask } from '../logic/truth-table.js';
import { AtlasError, badInput } from '../support/atlas-error.js';
import { checkedTree } from './check-tree.js';
import { type Hyperterm, type HypertermMode, type HypertermNode, isGate } from './hyperterm.js';
import { type HypertermProblem, resolveProblem } from './problem.js';
import { checkInputCount } from './substitute.js';

export interface HypertermRejection {
  readonly valid: false;
  readonly message: string;
  /** The index into `modes`, from 0. Absent, like the rest, when the inputs or the mode count do not fit. */
  readonly mode?: number;
  readonly counterexample?: readonly { readonly input: string; readonly value: boolean }[];
  readonly expected?: boolean;
}

export type HypertermVerdict = { readonly valid: true } | HypertermRejection;

const MAX_DISTINCT_GATES = 1_500_000;
const MAX_WORD_OPERATIONS = 4e9;
const BUFFER_WORDS = 1 << 22;

/** Signals 2i and 2i + 1 are input i and its negation; the gates follow, each after its operands. */
class Netlist {
  readonly gates: { readonly isAnd: boolean; readonly left: number; readonly right: number }[] = [];
  /** For each signal, the inputs that it reads, as bits. */
  private readonly supports: number[];
  private readonly known: Map<number, number> = new Map();
  private readonly limit: number;

  constructor(readonly inputCount: number) {
    this.supports = Array.from({ length: 2 * inputCount }, (_, signal) => 1 << (signal >> 1));
    this.limit = Math.min(MAX_DISTINCT_GATES, Math.floor(MAX_WORD_OPERATIONS / wordCount(inputCount)));
  }

  get size(): number {
    return 2 * this.inputCount + this.gates.length;
  }

  add(
    node: HypertermNode,
    mode: HypertermMode,
    columns: readonly number[],
    negated: boolean = false,
  ): number {
    if (typeof node === 'number') return 2 * columns[node] + Number(negated);
    if (!isGate(node)) return this.add(node.not, mode, columns, !negated);
    const op = node.op === 'and' || node.op === 'or' ? node.op : mode[node.op];
    if (op !== 'and' && op !== 'or') throw badInput(`Every mode must set ${node.op} to "and" or "or".`);
    const left = this.add(node.left, mode, columns, negated);
    const right = this.add(node.right, mode, columns, negated);
    if (left === right) return left;
    const isAnd = (op === 'and') !== negated;
    const key = (left * 2 ** 22 + right) * 2 + Number(isAnd);
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (this.gates.length >= this.limit) {
      const message = `The modes have over ${this.limit} different subterms, too many to verify on ${this.inputCount} inputs.`;
      throw new AtlasError('LIMIT_EXCEEDED', message);
    }
    this.known.set(key, this.size);
    this.gates.push({ isAnd, left, right });
    this.supports.push(this.supports[left] | this.supports[right]);
    return this.size - 1;
  }

  /**
   * Fills `values` with `width` words for each signal, from word `first` of the truth table. Blocks must come
   * in order, because a gate whose inputs are as in the last block keeps its words.
   */
  simulate(values: Int32Array, first: number, width: number): void {
    let out = 0;
    for (let signal = 0; signal < 2 * this.inputCount; signal++) {
      for (let at = 0; at < width; at++) values[out++] = inputWord(signal >> 1, first + at) ^ -(signal & 1);
    }
    const changed = first === 0 ? -1 : (first ^ (first - width)) << 5;
    let signal = 2 * this.inputCount;
    for (const { isAnd, left, right } of this.gates) {
      out = signal * width;
      if ((this.supports[signal++] & changed) === 0) continue;
      let a = left * width;
      let b = right * width;
      const end = out + width;
      if (isAnd) while (out < end) values[out++] = values[a++] & values[b++];
      else while (out < end) values[out++] = values[a++] | values[b++];
    }
  }
}

/** For each count from 0 to 6, the bits of a word whose position has at least that many ones. */
const AT_LEAST: readonly number[] = Array.from({ length: 7 }, (_, count) => {
  let word = 0;
  for (let bit = 0; bit < 32; bit++) if (popCount(bit) >= count) word |= 1 << bit;
  return word;
});

/** Inputs are matched by name to those of terms, and by position to units, which are interchangeable. */
export function verifyHyperterm(hyperterm: Hyperterm, problem: HypertermProblem): HypertermVerdict {
  const { inputs, targets } = resolveProblem(problem);
  checkInputCount(inputs.length);
  const tree = checkedTree(hyperterm.tree, hyperterm.inputs.length);
  const reject = (message: string): HypertermRejection => ({ valid: false, message });
  const byName = problem.kind === 'terms';
  const columns = hyperterm.inputs.map((name, at) => (byName ? inputs.indexOf(name) : at));
  if (columns.includes(-1))
    return reject(`No term has the input "${hyperterm.inputs[columns.indexOf(-1)]}".`);
  if (!byName && columns.length !== inputs.length)
    return reject(`The hyperterm has ${columns.length} inputs, but the problem has ${inputs.length} units.`);
  if (hyperterm.modes.length !== targets.length)
    return reject(
      `The hyperterm has ${hyperterm.modes.length} modes, but the problem needs ${targets.length}.`,
    );

  const netlist = new Netlist(inputs.length);
  const outputs = hyperterm.modes.map((mode) => netlist.add(tree, mode, columns));
  const wanted = targets.map((target) =>
    'term' in target ? netlist.add(target.term, {}, [...inputs.keys()]) : -1,
  );
  const words = wordCount(inputs.length);
  const mask = wordMask(inputs.length);
  let width = Math.min(words, 128);
  while (width > 8 && width * netlist.size > BUFFER_WORDS) width /= 2;
  const values = new Int32Array(width * netlist.size);

  for (let first = 0; first < words; first += width) {
    netlist.simulate(values, first, width);
    for (const [mode, target] of targets.entries()) {
      for (let at = 0; at < width; at++) {
        const want =
          'k' in target
            ? AT_LEAST[Math.max(0, Math.min(6, target.k - popCount(first + at)))]
            : values[wanted[mode] * width + at];
        const wrong = (want ^ values[outputs[mode] * width + at]) & mask;
        if (wrong === 0) continue;
        const minterm = (first + at) * 32 + lowestBit(wrong);
        const expected = (want & wrong & -wrong) !== 0;
        const names = byName ? inputs : hyperterm.inputs;
        const counterexample = names.map((input, bit) => ({ input, value: ((minterm >> bit) & 1) === 1 }));
        const point = counterexample.map(({ input, value }) => `${input}=${Number(value)}`).join(' ');
        const message = `Mode ${mode + 1} gives ${Number(!expected)} at ${point}, where ${target.label} gives ${Number(expected)}.`;
        return { valid: false, message, mode, counterexample, expected };
      }
    }
  }
  return { valid: true };
}
