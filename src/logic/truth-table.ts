/**
 * Bit m holds the value at minterm m, and input i is bit i of m: the order of ABC and kitty.
 * Below five inputs the unused high bits of the only word are zero.
 */
export type TruthTable = Uint32Array;

const LOW_INPUT_WORDS: readonly number[] = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

export function wordCount(inputCount: number): number {
  return inputCount <= 5 ? 1 : 1 << (inputCount - 5);
}

/** The bits of a word that stand for minterms. */
export function wordMask(inputCount: number): number {
  return inputCount >= 5 ? 0xffffffff : 2 ** (1 << inputCount) - 1;
}

/** One word of an input's own table, unmasked. */
export function inputWord(input: number, word: number): number {
  return input < 5 ? LOW_INPUT_WORDS[input] : -((word >>> (input - 5)) & 1) >>> 0;
}

export function emptyTable(inputCount: number): TruthTable {
  return new Uint32Array(wordCount(inputCount));
}

export function fullTable(inputCount: number): TruthTable {
  return emptyTable(inputCount).fill(wordMask(inputCount));
}

export function inputTable(inputCount: number, input: number): TruthTable {
  return fullTable(inputCount).map((mask, word) => mask & inputWord(input, word));
}

/** The truth table of a predicate. */
export function tableOf(inputCount: number, holds: (minterm: number) => boolean): TruthTable {
  const table = emptyTable(inputCount);
  for (let minterm = 0; minterm < 1 << inputCount; minterm++) if (holds(minterm)) setBit(table, minterm);
  return table;
}

export function getBit(table: TruthTable, minterm: number): boolean {
  return ((table[minterm >>> 5] >>> (minterm & 31)) & 1) === 1;
}

export function setBit(table: TruthTable, minterm: number): void {
  table[minterm >>> 5] |= 1 << (minterm & 31);
}

export function and(a: TruthTable, b: TruthTable): TruthTable {
  return a.map((word, at) => word & b[at]);
}

export function or(a: TruthTable, b: TruthTable): TruthTable {
  return a.map((word, at) => word | b[at]);
}

export function xor(a: TruthTable, b: TruthTable): TruthTable {
  return a.map((word, at) => word ^ b[at]);
}

export function andNot(a: TruthTable, b: TruthTable): TruthTable {
  return a.map((word, at) => word & ~b[at]);
}

export function not(table: TruthTable, inputCount: number): TruthTable {
  return andNot(fullTable(inputCount), table);
}

export function isEmpty(table: TruthTable): boolean {
  return table.every((word) => word === 0);
}

export function tablesEqual(a: TruthTable, b: TruthTable): boolean {
  return a.length === b.length && a.every((word, at) => word === b[at]);
}

export function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function countOnes(table: TruthTable): number {
  let count = 0;
  for (let at = 0; at < table.length; at++) count += popCount(table[at]);
  return count;
}

export function mintermsOf(table: TruthTable): number[] {
  const minterms: number[] = [];
  for (let at = 0; at < table.length; at++) {
    for (let word = table[at]; word !== 0; word &= word - 1) minterms.push(at * 32 + lowestBit(word));
  }
  return minterms;
}

/** The table with one input negated. */
export function flipInput(table: TruthTable, input: number): TruthTable {
  const flipped = new Uint32Array(table.length);
  for (let at = 0; at < table.length; at++) flipped[at] = flippedWord(table, input, at);
  return flipped;
}

/** The table with one input held at a value. It keeps its size. */
export function cofactorTable(table: TruthTable, input: number, value: boolean): TruthTable {
  const half = table.map((word, at) => word & (value ? inputWord(input, at) : ~inputWord(input, at)));
  return or(half, flipInput(half, input));
}

/** The table with two inputs exchanged. */
export function swapInputs(table: TruthTable, a: number, b: number): TruthTable {
  if (a === b) return table;
  const [low, high] = a < b ? [a, b] : [b, a];
  const swapped = new Uint32Array(table.length);
  if (high < 5) {
    const shift = (1 << high) - (1 << low);
    const moving = LOW_INPUT_WORDS[low] & ~LOW_INPUT_WORDS[high];
    for (let at = 0; at < table.length; at++) {
      const changed = (table[at] ^ (table[at] >>> shift)) & moving;
      swapped[at] = table[at] ^ changed ^ (changed << shift);
    }
  } else if (low < 5) {
    const [ones, shift, step] = [LOW_INPUT_WORDS[low] | 0, 1 << low, 1 << (high - 5)];
    for (let at = 0; at < table.length; at++) {
      swapped[at] =
        at & step
          ? (table[at] & ones) | ((table[at ^ step] & ones) >>> shift)
          : (table[at] & ~ones) | ((table[at ^ step] & ~ones) << shift);
    }
  } else {
    const both = (1 << (low - 5)) | (1 << (high - 5));
    for (let at = 0; at < table.length; at++) {
      swapped[at] = table[(at & both) === 0 || (at & both) === both ? at : at ^ both];
    }
  }
  return swapped;
}

/** One word of `flipInput(table, input)`. */
export function flippedWord(table: TruthTable, input: number, at: number): number {
  if (input >= 5) return table[at ^ (1 << (input - 5))];
  const high = LOW_INPUT_WORDS[input];
  return ((table[at] & high) >>> (1 << input)) | ((table[at] & ~high) << (1 << input));
}
