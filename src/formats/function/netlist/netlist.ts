// Collects nets and gates in a file's own order, then sorts them into a network.
import { type Gate, inverted, productOf, pruned, type Signal } from '../../../logic/gate-graph.js';
import { AtlasError } from '../../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { parseError, quoted } from '../../text.js';
import type { ConeOutput } from '../parsed-file.js';

export const LOW: Signal = 0;
export const HIGH: Signal = 1;

interface Wire {
  readonly name: string;
  /** Where it is driven or, until then, first used. */
  line: number;
  driver?: Signal | 'input';
}

interface Output {
  readonly name: string | null;
  readonly on: Signal;
  care: Signal;
}

/** Its signals are its own: `finish` numbers them afresh. Gates on constants are folded away. */
export class Netlist {
  private readonly nodes: (Wire | Gate)[] = [{ kind: 'or', products: [] }];
  private named: Map<string, Signal> = new Map();
  private readonly inputs: Signal[] = [];
  private readonly outputs: Output[] = [];
  private literals: number = 0;

  /** A net that no name finds. `name` is for messages. */
  wire(name: string, line: number): Signal {
    return this.add({ name, line });
  }

  net(name: string, line: number): Signal {
    const signal = this.named.get(name) ?? this.wire(name, line);
    this.named.set(name, signal);
    return signal;
  }

  /** From here on, the names of all nets but the inputs are free again. */
  forgetInnerNames(): void {
    this.named = new Map([...this.named].filter(([, net]) => this.wireAt(net).driver === 'input'));
  }

  isWire(signal: Signal): boolean {
    return signal % 2 === 0 && 'name' in this.nodes[signal >> 1];
  }

  isDriven(net: Signal): boolean {
    return this.wireAt(net).driver !== undefined;
  }

  drive(net: Signal, driver: Signal | 'input', line: number): void {
    const wire = this.wireAt(net);
    if (wire.driver === 'input')
      throw parseError(line, `${quoted(wire.name)} is already an input, on line ${wire.line}.`);
    if (wire.driver !== undefined)
      throw parseError(line, `${quoted(wire.name)} is already driven on line ${wire.line}.`);
    wire.driver = driver;
    wire.line = line;
  }

  addInput(net: Signal, line: number): void {
    this.drive(net, 'input', line);
    checkLimit(this.inputs.push(net), READ_LIMITS.declaredInputs, 'inputs');
  }

  addOutput(name: string | null, on: Signal): void {
    checkLimit(this.outputs.push({ name, on, care: HIGH }), READ_LIMITS.outputs, 'outputs');
  }

  setCare(output: number, care: Signal): void {
    this.outputs[output].care = care;
  }

  /** Counts towards the limit on a file's size. */
  charge(literals: number): void {
    this.literals += literals;
    checkLimit(this.literals, READ_LIMITS.terms, 'literals');
  }

  sum(terms: readonly (readonly Signal[])[], kind: Gate['kind'] = 'or'): Signal {
    const products: Signal[][] = [];
    let ones = 0;
    for (const term of terms) {
      this.charge(term.length);
      if (term.includes(LOW)) continue;
      const product = term.filter((signal) => signal !== HIGH);
      if (product.length === 0) ones++;
      else products.push(product);
    }
    if (kind === 'or' && ones > 0) return HIGH;
    if (products.length === 0) return LOW ^ (ones & 1);
    const isWire = products.length === 1 && products[0].length === 1;
    return (isWire ? products[0][0] : this.add({ kind, products })) ^ (ones & 1);
  }

  and(signals: readonly Signal[]): Signal {
    return this.sum([signals]);
  }

  or(signals: readonly Signal[]): Signal {
    return inverted(this.and(signals.map(inverted)));
  }

  xor(signals: readonly Signal[]): Signal {
    return this.sum(
      signals.map((signal) => [signal]),
      'xor',
    );
  }

  choose(condition: Signal, ifHigh: Signal, ifLow: Signal): Signal {
    if (ifHigh === ifLow) return ifHigh;
    return this.sum([
      [condition, ifHigh],
      [inverted(condition), ifLow],
    ]);
  }

  /** Refuses a cycle or an undriven net that an output depends on. */
  finish(): { inputs: string[]; outputs: ConeOutput[] } {
    if (this.outputs.length === 0) throw new AtlasError('PARSE_ERROR', 'The circuit has no outputs.');
    const inputCount = this.inputs.length;
    const [UNSEEN, ENTERED] = [-1, -2];
    const placed = new Int32Array(this.nodes.length).fill(UNSEEN);
    for (const [column, net] of this.inputs.entries()) placed[net >> 1] = 2 * column;
    const gates: Gate[] = [];
    const moved = (signal: Signal): Signal => placed[signal >> 1] ^ (signal & 1);
    const place = (node: Wire | Gate): Signal => {
      if ('name' in node) return moved(node.driver as Signal);
      const products = node.products.map((each) => productOf(each.map(moved))).filter((each) => !!each);
      return 2 * (inputCount + gates.push({ kind: node.kind, products }) - 1);
    };
    // Depth first, which keeps few values alive at once. A negative entry is a node whose fanins are placed.
    const stack = this.outputs.flatMap(({ on, care }) => [on >> 1, care >> 1]).reverse();
    for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
      if (at < 0) placed[~at] = place(this.nodes[~at]);
      if (at < 0 || placed[at] >= 0) continue;
      if (placed[at] === ENTERED) throw this.cycleError(stack);
      placed[at] = ENTERED;
      stack.push(~at);
      for (const fanin of this.faninsOf(at).reverse()) stack.push(fanin >> 1);
    }
    return {
      inputs: this.inputs.map((net) => this.wireAt(net).name),
      outputs: this.outputs.map(({ name, on, care }): ConeOutput => {
        const whole = { inputCount, gates, on: moved(on), care: moved(care) };
        return { name, circuit: () => pruned(whole) };
      }),
    };
  }

  private add(node: Wire | Gate): Signal {
    checkLimit(this.nodes.length, READ_LIMITS.nodes, 'nets and gates');
    return 2 * (this.nodes.push(node) - 1);
  }

  private wireAt(net: Signal): Wire {
    return this.nodes[net >> 1] as Wire;
  }

  private faninsOf(at: number): Signal[] {
    const node = this.nodes[at];
    if (!('name' in node)) return node.products.flat();
    if (node.driver !== undefined) return [node.driver as Signal];
    const role = this.outputs.some(({ on }) => on === 2 * at) ? 'output' : 'net';
    throw parseError(node.line, `nothing drives the ${role} ${quoted(node.name)}.`);
  }

  /** A gate is made after its fanins, so every cycle passes through a wire. */
  private cycleError(stack: readonly number[]): AtlasError {
    const last = stack.findLast((at) => at < 0 && 'name' in this.nodes[~at]) as number;
    const { name, line } = this.nodes[~last] as Wire;
    return parseError(line, `the net ${quoted(name)} depends on itself through a cycle.`);
  }
}
