// The minterms that a search looks at. A small function's all fit. Of a larger one's, few matter:
// the set takes in those that a check on all of them finds wrong.
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { countOnes, getBit, lowestBit, mintermsOf } from '../../logic/truth-table.js';
import { type Random, randomBelow } from '../../support/random.js';
import { BLOCK_SLOTS, type Kernel, MAX_SLOTS } from './kernel.js';
import { TUNING } from './tuning.js';

const BLOCK_WORDS: number = BLOCK_SLOTS / 32;

export class WorkingSet {
  private readonly minterms: number[] = [];
  /** By slot, for how many turns in a row it has ended up wrong. */
  private streaks: Map<number, number> = new Map();
  private readonly isComplete: boolean;

  constructor(
    private readonly kernel: Kernel,
    private readonly fn: BooleanFunction,
    private readonly random: Random,
  ) {
    this.isComplete = countOnes(fn.care) <= BLOCK_SLOTS;
    for (const minterm of this.isComplete ? mintermsOf(fn.care) : [mintermsOf(fn.on)[0]]) this.add(minterm);
  }

  /** Takes in some minterms that the kernel's lattice gets wrong. Returns whether there were any. */
  takeWrong(): boolean {
    if (this.isComplete) return false;
    const { on, care } = this.fn;
    const wrong: number[] = [];
    const blocks = on.length / BLOCK_WORDS;
    const start = randomBelow(this.random, blocks);
    for (let turn = 0; turn < blocks && wrong.length < 16; turn++) {
      const block = start ^ turn;
      const table = this.kernel.tableBlock(block);
      for (let word = 0, at = block * BLOCK_WORDS; word < BLOCK_WORDS; word++, at++) {
        const bits = (table[word] ^ on[at]) & care[at];
        if (bits !== 0) wrong.push(at * 32 + lowestBit(bits));
      }
    }
    if (wrong.length === 0) return false;
    const lattice = this.kernel.lattice;
    for (let n = 0; n < 4 && wrong.length > 0; n++)
      this.add(wrong.splice(randomBelow(this.random, wrong.length), 1)[0]);
    this.kernel.load(lattice);
    return true;
  }

  /** Call after each failed turn. Gives a minterm that has long been wrong, and makes it weigh more. */
  takeStubborn(): number | undefined {
    const wrong = this.kernel.wrongSlots(this.minterms.length);
    this.streaks = new Map(wrong.map((slot) => [slot, (this.streaks.get(slot) ?? 0) + 1]));
    const slot = wrong.find((each) => (this.streaks.get(each) as number) >= TUNING.stubbornTurns);
    if (slot === undefined) return undefined;
    this.streaks.delete(slot);
    this.kernel.wasm.setWeight(slot, this.kernel.wasm.weightOf(slot) + TUNING.forcedWeight);
    return this.minterms[slot];
  }

  private add(minterm: number): void {
    const slot =
      this.minterms.length < MAX_SLOTS ? this.minterms.length : randomBelow(this.random, MAX_SLOTS);
    this.minterms[slot] = minterm;
    this.kernel.wasm.setMinterm(slot, minterm, getBit(this.fn.on, minterm));
  }
}
