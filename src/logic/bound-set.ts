// A set of inputs is bound when the function reads it only through one function of those inputs: f = h(g(set), rest).
// That is a disjoint-support decomposition (Ashenhurst's). Every set is probed at a few minterms, and the
// few that pass are checked in full.
import { type Random, randomBelow, seededRandom } from '../support/random.js';
import { cofactorsOver } from './cofactors.js';
import { flippedWord, getBit, mintermsOf, type TruthTable } from './truth-table.js';

const PROBES: number = 16;
/** A function that is nearly decomposable passes many probes in vain. */
const MAX_FAILED_CHECKS: number = 64;

/** A minterm at which the input decides the output. */
function sensitiveMinterm(table: TruthTable, input: number, random: Random): number {
  const start = randomBelow(random, table.length);
  for (let turn = 0; turn < table.length; turn++) {
    const at = start ^ turn;
    const word = table[at] ^ flippedWord(table, input, at);
    if (word === 0) continue;
    const bits = mintermsOf(Uint32Array.of(word));
    return at * 32 + bits[randomBelow(random, bits.length)];
  }
  throw new Error(`The table does not depend on input ${input}.`);
}

/** The first set of this size that holds, as a mask. */
function findSet(inputCount: number, size: number, holds: (set: number) => boolean): number | null {
  for (let set = (1 << size) - 1; set < 1 << inputCount; ) {
    if (holds(set)) return set;
    const carried = set + (set & -set);
    set = carried | (((set ^ carried) >>> 2) / (set & -set));
  }
  return null;
}

/**
 * The bound set to split at first: the most even halves of an AND, OR or XOR, or else the largest of all.
 * The table must depend on every input. Null when it has no bound set.
 */
export function topBoundSet(table: TruthTable, inputCount: number): number[] | null {
  const random = seededRandom(1);
  const inputs = [...Array(inputCount).keys()];
  const probes = inputs.map((input) =>
    Array.from({ length: PROBES }, () => sensitiveMinterm(table, input, random)),
  );
  const inputsOf = (set: number): number[] => inputs.filter((input) => (set >>> input) & 1);

  // Wherever an input of a bound set decides, the inputs outside let g through, as it is or negated.
  const passesProbes = (set: number): boolean => {
    const mixed = (inside: number, outside: number): boolean =>
      getBit(table, (inside & set) | (outside & ~set));
    for (let probe = 0; probe < PROBES; probe++) {
      const first = probes[31 - Math.clz32(set)][PROBES - 1 - probe];
      for (let rest = set; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const other = probes[31 - Math.clz32(bit)][probe];
        const value = mixed(other, first);
        if (value === mixed(other ^ bit, first)) return false;
        if ((value === getBit(table, first)) !== (getBit(table, other) === mixed(first, other))) return false;
      }
    }
    return true;
  };

  let failures = 0;
  const isBound = (set: number): boolean => {
    if (failures < MAX_FAILED_CHECKS && cofactorsOver(table, inputCount, inputsOf(set), 2)) return true;
    failures++;
    return false;
  };

  const all = 2 ** inputCount - 1;
  const isHalf = (set: number): boolean =>
    passesProbes(set) && passesProbes(all ^ set) && isBound(set) && isBound(all ^ set);
  let found: number | null = null;
  for (let size = inputCount >> 1; size > 0; size--) found ??= findSet(inputCount, size, isHalf);
  for (let size = inputCount - 1; size > 1; size--)
    found ??= findSet(inputCount, size, (set) => passesProbes(set) && isBound(set));
  return found === null ? null : inputsOf(found);
}
