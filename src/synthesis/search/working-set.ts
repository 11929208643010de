// The examples that a search looks at. A small function's all fit. Of a larger one's, few matter:
// the set takes in those that the lattice gets wrong, in place of those that have long been right.

import type { Minterm } from '../../logic/wide-function.js';
import type { Random } from '../../support/random.js';
import { BLOCK_SLOTS, type Specification } from '../../view/specification.js';
import type { Example } from '../../wide/samples.js';
import { DEFAULT_OPTIONS, type EngineOptions } from '../options.js';
import { type Kernel, MAX_SLOTS } from './kernel.js';

type Intake = Pick<EngineOptions['search'], 'leastTaken' | 'takenShare'>;

export class WorkingSet {
  /** By slot. */
  readonly examples: Example[] = [];
  private readonly held: Set<Minterm> = new Set();
  /** By slot, for how many turns in a row it has ended up wrong. */
  private streaks: Map<number, number> = new Map();

  constructor(
    private readonly kernel: Kernel,
    private readonly specification: Specification,
    private readonly random: Random,
    private readonly options: EngineOptions['search'] = DEFAULT_OPTIONS.search,
    examples: readonly Example[] = specification.examples,
  ) {
    for (const [slot, example] of examples.entries()) this.put(slot, example);
  }

  /** Takes in some examples that the kernel's lattice gets wrong. Returns whether there were any. */
  takeWrong(thorough: boolean = true, { leastTaken, takenShare }: Intake = this.options): boolean {
    const { kernel, specification, examples } = this;
    if (specification.isComplete) return false;
    const count = Math.max(leastTaken, examples.length * takenShare);
    const wrong = specification
      .counterexamples(kernel, count, thorough, this.random)
      .filter(({ minterm }) => !this.held.has(minterm));
    for (const example of wrong) this.put(this.freeSlot(), example);
    return wrong.length > 0;
  }

  /** Takes in samples, until it holds about this many examples or most samples are known. */
  enrich(count: number): void {
    const { specification, examples } = this;
    if (specification.isComplete) return;
    const wanted = Math.min(MAX_SLOTS, count);
    for (let tries = 2 * wanted; tries > 0 && examples.length < wanted; tries--) {
      const example = specification.sample(this.random);
      if (example && !this.held.has(example.minterm)) this.put(examples.length, example);
    }
  }

  /** Call after each failed turn. Gives an example that has long been wrong, and makes it weigh more. */
  takeStubborn(): Example | undefined {
    const wrong = this.kernel.wrongSlots(this.examples.length);
    this.streaks = new Map(wrong.map((slot) => [slot, (this.streaks.get(slot) ?? 0) + 1]));
    const slot = wrong.find((each) => (this.streaks.get(each) as number) >= this.options.stubbornTurns);
    if (slot === undefined) return undefined;
    this.streaks.delete(slot);
    this.kernel.wasm.setWeight(slot, this.kernel.wasm.weightOf(slot) + this.options.forcedWeight);
    return this.examples[slot];
  }

  /** A move costs by the block, so a new one is opened only when every example is in use. */
  private freeSlot(): number {
    const { length } = this.examples;
    if (length % BLOCK_SLOTS !== 0) return length;
    const { wasm } = this.kernel;
    const idlest = wasm.idlestSlot();
    return length === MAX_SLOTS || wasm.idleSweeps(idlest) > this.options.idleSweeps ? idlest : length;
  }

  private put(slot: number, example: Example): void {
    if (slot < this.examples.length) this.held.delete(this.examples[slot].minterm);
    this.held.add(example.minterm);
    this.examples[slot] = example;
    this.kernel.setMinterm(slot, example.minterm, example.value);
  }
}
