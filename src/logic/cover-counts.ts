import { type Cover, type Cube, wordPattern } from './cube.js';
import { inputWord, type TruthTable } from './truth-table.js';

/** How many cubes cover each on-minterm. Each binary digit of 32 counts is one word. */
export class CoverCounts {
  private readonly digits: number;
  private readonly counts: Int32Array;

  /** It can hold as many cubes as it starts with. */
  constructor(
    private readonly on: TruthTable,
    private readonly inputCount: number,
    cover: Cover,
  ) {
    this.digits = 32 - Math.clz32(cover.length);
    this.counts = new Int32Array(on.length * this.digits);
    for (const cube of cover) this.add(cube);
  }

  add(cube: Cube): void {
    this.count(cube, -1);
  }

  /** Removes a cube. Returns the smallest cube that holds the on-minterms which that uncovers, if any. */
  remove(cube: Cube): Cube | null {
    this.count(cube, 0);
    const { on, counts, digits } = this;
    const pattern = wordPattern(cube.mask, cube.bits);
    const free = ~(cube.mask >>> 5) & (on.length - 1);
    let inWord = 0;
    let ones = 0;
    let zeros = 0;
    let subset = 0;
    do {
      const word = (cube.bits >>> 5) | subset;
      let bare = on[word] & pattern;
      for (let digit = 0; digit < digits && bare !== 0; digit++) bare &= ~counts[word * digits + digit];
      if (bare !== 0) {
        inWord |= bare;
        ones |= word << 5;
        zeros |= ~word << 5;
      }
      subset = (subset - free) & free;
    } while (subset !== 0);
    if (inWord === 0) return null;
    for (let input = 0; input < 5; input++) {
      if (inWord & inputWord(input, 0)) ones |= 1 << input;
      if (inWord & ~inputWord(input, 0)) zeros |= 1 << input;
    }
    const mask = (ones ^ zeros) & ((1 << this.inputCount) - 1);
    return { mask, bits: ones & mask };
  }

  /** A carry goes on where a digit became 0 (`invert` is -1), and a borrow where it became 1 (`invert` is 0). */
  private count({ mask, bits }: Cube, invert: number): void {
    const { on, counts, digits } = this;
    const pattern = wordPattern(mask, bits);
    const free = ~(mask >>> 5) & (on.length - 1);
    let subset = 0;
    do {
      const word = (bits >>> 5) | subset;
      for (let at = word * digits, carry = on[word] & pattern; carry !== 0; at++) {
        counts[at] ^= carry;
        carry &= counts[at] ^ invert;
      }
      subset = (subset - free) & free;
    } while (subset !== 0);
  }
}
