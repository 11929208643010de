// What the bounds need to know of a function. None of it changes when inputs are permuted or negated,
// except that the greedy witnesses may differ, and any set of those is sound.
import { type BooleanFunction, complement, offSet } from '../logic/boolean-function.js';
import { meetsCube } from '../logic/cube.js';
import { leastDegree } from '../logic/least-degree.js';
import { flippedWord, getBit, inputWord, lowestBit, popCount } from '../logic/truth-table.js';
import { bitOf, hasDontCares, type WideFunction } from '../logic/wide-function.js';
import { Sampler, type SensitiveExample } from '../wide/samples.js';
import { type Cell, cellsOfCube, inputOf, literalCell } from './cell.js';

/** What the on-set asks of the conducting paths, or the off-set of the blocking paths. */
export interface PathDemand {
  /** The least degree: some path is at least this long. */
  readonly degree: number;
  /** At least `paths[k]` different paths have k or more switches. */
  readonly paths: readonly number[];
}

/** Small plain data, from which bounds follow without the truth table. */
export interface BoundFacts {
  readonly conducting: PathDemand;
  readonly blocking: PathDemand;
  /** How many different literals every lattice holds. */
  readonly literals: number;
}

/** Words of the truth table that the search for witnesses may read. */
const WITNESS_EFFORT = 1_000_000;
const MAX_WITNESSES = 256;

/** For each cared-for minterm, a mask of the inputs whose flip gives a cared-for minterm of the other value. */
export function sensitiveInputs(fn: BooleanFunction): Uint32Array {
  const off = offSet(fn);
  const masks = new Uint32Array(1 << fn.inputs.length);
  for (let input = 0; input < fn.inputs.length; input++) {
    for (let at = 0; at < off.length; at++) {
      let flips = (fn.on[at] & flippedWord(off, input, at)) | (off[at] & flippedWord(fn.on, input, at));
      for (; flips !== 0; flips &= flips - 1) masks[at * 32 + lowestBit(flips)] |= 1 << input;
    }
  }
  return masks;
}

/** The literals whose turning on, alone, somewhere turns the function on. */
export function neededLiterals(fn: BooleanFunction): Cell[] {
  const off = offSet(fn);
  return fn.inputs.flatMap((_, input) =>
    [false, true]
      .filter((negated) =>
        fn.on.some((word, at) => word & flippedWord(off, input, at) & (inputWord(input, at) ^ -negated)),
      )
      .map((negated) => literalCell(input, negated)),
  );
}

/** On-minterms, most sensitive first, no two of which lie in one implicant and so share a path. */
function witnesses(fn: BooleanFunction, sensitive: Uint32Array): number[] {
  const off = offSet(fn);
  const all = sensitive.length - 1;
  const bySensitivity: number[][] = Array.from({ length: fn.inputs.length + 1 }, () => []);
  for (let minterm = 0; minterm <= all; minterm++) {
    if (getBit(fn.on, minterm)) bySensitivity[popCount(sensitive[minterm])].push(minterm);
  }
  const chosen: number[] = [];
  let effort = 0;
  const apart = (a: number, b: number): boolean => {
    effort++;
    if ((a ^ b) & (sensitive[a] | sensitive[b])) return true;
    effort += 1 << popCount((a ^ b) >>> 5);
    return meetsCube(off, all & ~(a ^ b), a & b);
  };
  for (const minterms of bySensitivity.reverse()) {
    for (const minterm of minterms) {
      if (effort > WITNESS_EFFORT || chosen.length === MAX_WITNESSES) return chosen;
      if (chosen.every((other) => apart(minterm, other))) chosen.push(minterm);
    }
  }
  return chosen;
}

function pathDemand(fn: BooleanFunction, sensitive: Uint32Array): PathDemand {
  const degree = leastDegree(fn);
  const lengths = witnesses(fn, sensitive).map((minterm) => popCount(sensitive[minterm]));
  const atLeast = (length: number): number => lengths.filter((each) => each >= length).length;
  const paths = lengths.length === 0 ? [] : [...Array(degree + 1).keys()].map((k) => Math.max(1, atLeast(k)));
  return { degree, paths };
}

/** Those that the examples show, and those of the primes when there are no don't-cares. Others may be needed too. */
function literalsShownNeeded(
  fn: WideFunction,
  { uses }: Sampler,
  examples: readonly SensitiveExample[],
): Cell[] {
  const needed = new Set(
    hasDontCares(fn) ? [] : cellsOfCube([...uses.keys()].filter((signal) => uses[signal] > 0)),
  );
  for (const { minterm, value, sensitive } of examples)
    for (const input of sensitive) needed.add(literalCell(input, bitOf(minterm, input) !== value));
  return [...needed];
}

/** A path for a minterm holds a literal of each input that is sensitive there. The least degrees may be higher. */
export function sampledFacts(fn: WideFunction): BoundFacts {
  const sampler = new Sampler(fn);
  const examples = sampler.sensitiveExamples(MAX_WITNESSES);
  const demand = (value: boolean): PathDemand => {
    const lengths = examples.flatMap((example) => (example.value === value ? example.sensitive.length : []));
    const degree = Math.max(0, ...lengths);
    return { degree, paths: lengths.length === 0 ? [] : new Array(degree + 1).fill(1) };
  };
  const needed = literalsShownNeeded(fn, sampler, examples);
  const unshown = hasDontCares(fn) ? 0 : fn.inputs.length - new Set(needed.map(inputOf)).size;
  return { conducting: demand(true), blocking: demand(false), literals: needed.length + unshown };
}

export function tableFacts(fn: BooleanFunction): BoundFacts {
  const sensitive = sensitiveInputs(fn);
  return {
    conducting: pathDemand(fn, sensitive),
    blocking: pathDemand(complement(fn), sensitive),
    literals: neededLiterals(fn).length,
  };
}
