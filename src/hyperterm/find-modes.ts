import { wordCount, wordMask } from '../logic/truth-table.js';
import { badInput, checkAtMost } from '../support/atlas-error.js';
import {
  countGates,
  functionalVariablesOf,
  type Hyperterm,
  type HypertermMode,
  type HypertermNode,
  isGate,
  isLeaf,
} from './hyperterm.js';
import { type ResolvedProblem, targetFunction } from './problem.js';
import { leafTables } from './substitute.js';

/** About a second of gate evaluations. */
const MAX_WORK = 40_000_000;
const TOO_COSTLY = 'The hyperterm is too large to find its modes by trial. List them with it.';

/** A mode for each target, by trying every one. The tree must be over the problem's own inputs. */
export function findModes(tree: HypertermNode, { inputs, targets }: ResolvedProblem): Hyperterm['modes'] {
  const variables = functionalVariablesOf(tree);
  checkAtMost(variables.length, 20, TOO_COSTLY);
  const bits = new Map<string, number>(variables.map((name, at) => [name, 2 << at])).set('or', 1);
  const tableOfLeaf = leafTables(inputs.length);
  // Bit 0 of `ors` is always set, and the others say which variables are OR.
  const evaluate = (node: HypertermNode, ors: number, word: number): number => {
    if (isLeaf(node)) return tableOfLeaf(node)[word];
    if (!isGate(node)) return ~evaluate(node.not, ors, word);
    const left = evaluate(node.left, ors, word);
    const right = evaluate(node.right, ors, word);
    return ors & (bits.get(node.op) ?? 0) ? left | right : left & right;
  };
  const { gates } = countGates(tree);
  const [words, mask] = [wordCount(inputs.length), wordMask(inputs.length)];
  let work = 0;
  return targets.map((target): HypertermMode => {
    const { on } = targetFunction(inputs, target);
    let telling = 0;
    const gives = (ors: number): boolean => {
      // The word that ruled out the last mode is the likeliest to rule out this one.
      for (let tried = 0; tried < words; tried++, telling = (telling + 1) % words) {
        work += gates;
        checkAtMost(work, MAX_WORK, TOO_COSTLY);
        if ((evaluate(tree, ors, telling) ^ on[telling]) & mask) return false;
      }
      return true;
    };
    for (let ors = 1; ors < 2 << variables.length; ors += 2) {
      if (gives(ors))
        return Object.fromEntries(variables.map((name, at) => [name, ors & (2 << at) ? 'or' : 'and']));
    }
    throw badInput(`No mode of the hyperterm gives ${target.label}.`);
  });
}
