import { CARES_EVERYWHERE } from './wide-function.js';
/** Evaluates a packed circuit at 32 minterms at once, one in each bit of a word. */
export class Simulator {
  /** A word for each input, which the caller fills, and then one for each gate. */
  readonly nodes: Int32Array;
  /** After `run`. `on` lies inside `care`. */
  on: number = 0;
  care: number = 0;

  constructor(
    readonly inputCount: number,
    private readonly circuit: Uint32Array,
  ) {
    this.nodes = new Int32Array(inputCount + (circuit.length >> 1));
  }

  run(): void {
    const { nodes, circuit } = this;
    for (let at = 2, node = this.inputCount; at < circuit.length; node++) {
      const isXor = circuit[at++] === 1;
      let sum = 0;
      for (let products = circuit[at++]; products > 0; products--) {
        const end = at + 1 + circuit[at];
        let product = -1;
        for (at++; at < end && product !== 0; at++) product &= nodes[circuit[at] >> 1] ^ -(circuit[at] & 1);
        at = end;
        sum = isXor ? sum ^ product : sum | product;
      }
      nodes[node] = sum;
    }
    const [on, care] = circuit;
    this.care = care === CARES_EVERYWHERE ? -1 : nodes[care >> 1] ^ -(care & 1);
    this.on = (nodes[on >> 1] ^ -(on & 1)) & this.care;
  }

  /** Null at a don't-care. */
  valueAt(minterm: bigint): boolean | null {
    this.load(minterm);
    this.run();
    return this.valueIn(0);
  }

  /** The values at the minterms that differ from this one in one input each. */
  valuesAround(minterm: bigint): (boolean | null)[] {
    const values: (boolean | null)[] = [];
    this.load(minterm);
    for (let first = 0; first < this.inputCount; first += 32) {
      const lanes = Math.min(32, this.inputCount - first);
      for (let lane = 0; lane < lanes; lane++) this.nodes[first + lane] ^= 1 << lane;
      this.run();
      for (let lane = 0; lane < lanes; lane++) {
        this.nodes[first + lane] ^= 1 << lane;
        values.push(this.valueIn(lane));
      }
    }
    return values;
  }

  private valueIn(lane: number): boolean | null {
    return (this.care >>> lane) & 1 ? ((this.on >>> lane) & 1) === 1 : null;
  }

  private load(minterm: bigint): void {
    const digits = minterm.toString(2);
    for (let input = 0; input < this.inputCount; input++)
      this.nodes[input] = digits[digits.length - 1 - input] === '1' ? -1 : 0;
  }
}
