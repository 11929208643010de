import { inverted, type Product } from '../logic/gate-graph.js';
import { Simulator } from '../logic/simulator.js';
import { type Minterm, mintermWhere, type WideFunction } from '../logic/wide-function.js';
import { type Random, randomBelow, seededRandom } from '../support/random.js';
import { primesOf } from './primes.js';

// Minterms that tell much about a wide function. Random ones seldom do, so these lie in its primes or just outside.

/** The share of samples that are drawn evenly. */
const EVEN_SHARE = 0.1;

export interface Example<Bits extends Minterm = Minterm> {
  readonly minterm: Bits;
  readonly value: boolean;
}

/** An example, with the inputs whose flip gives a cared-for minterm of the other value. */
export interface SensitiveExample extends Example<bigint> {
  readonly sensitive: readonly number[];
}

export class Sampler {
  readonly simulator: Simulator;
  /** For each signal, how many primes it helps to turn the function on. */
  readonly uses: Int32Array;
  private readonly sides: readonly (readonly Product[])[];

  constructor(fn: WideFunction) {
    const { on, off } = primesOf(fn);
    this.simulator = new Simulator(fn.inputs.length, fn.circuit);
    this.sides = [off.products, on.products];
    this.uses = new Int32Array(2 * fn.inputs.length);
    for (const product of on.products) for (const signal of product) this.uses[signal]++;
    for (const product of off.products) for (const signal of product) this.uses[inverted(signal)]++;
  }

  /** Writes a sample's bit for each input. */
  draw(bits: Uint8Array, random: Random): void {
    const value = random() < 0.5;
    const side = this.sides[Number(value)];
    const product = random() < EVEN_SHARE ? [] : (side[randomBelow(random, side.length)] ?? []);
    this.fill(bits, product, value, product.length > 0 ? Math.min(1, 1.5 * random()) : 0, random);
    if (product.length > 0 && random() < 0.5) bits[product[randomBelow(random, product.length)] >> 1] ^= 1;
  }

  /** Null at a don't-care. */
  examine(minterm: bigint): SensitiveExample | null {
    const value = this.simulator.valueAt(minterm);
    if (value === null) return null;
    const sensitive = this.simulator
      .valuesAround(minterm)
      .flatMap((other, input) => (other === !value ? input : []));
    return { minterm, value, sensitive };
  }

  /** About `count` of each value, from all primes or else the longest. They are the same at every call. */
  sensitiveExamples(count: number): SensitiveExample[] {
    const random = seededRandom(1);
    const bits = new Uint8Array(this.simulator.inputCount);
    return this.sides.flatMap((side, value) => {
      const longest = side.toSorted((a, b) => b.length - a.length);
      return Array.from({ length: count }, (_, turn) => {
        this.fill(
          bits,
          longest[turn % longest.length] ?? [],
          value === 1,
          turn < side.length ? 1 : random(),
          random,
        );
        return this.examine(mintermWhere(bits.length, (input) => bits[input] === 1)) ?? [];
      }).flat();
    });
  }

  /** Each other input pulls toward the other value with the chance `hostility`, and else is random. */
  private fill(bits: Uint8Array, product: Product, value: boolean, hostility: number, random: Random): void {
    const { uses } = this;
    for (let input = 0; input < bits.length; input++) {
      const [plain, negated] = [uses[2 * input], uses[2 * input + 1]];
      const lean = (hostility * (plain - negated)) / Math.max(1, plain + negated);
      bits[input] = Number(2 * random() - 1 < (value ? -lean : lean));
    }
    for (const signal of product) bits[signal >> 1] = 1 - (signal & 1);
  }
}
