// Orders and evaluates a BLIF network. Nothing recurses, since a network may be very deep.

import type { Spend } from '../limits.js';
import { parseError, quoted } from '../text.js';
import { type Algebra, negate, type Product } from './algebra.js';

export interface Gate {
  readonly net: string;
  readonly line: number;
  readonly fanins: readonly string[];
  /** Over the fanins' positions. */
  readonly products: Product[];
  listsOffSet: boolean;
}

export interface Network {
  readonly columns: ReadonlyMap<string, number>;
  readonly gates: ReadonlyMap<string, Gate>;
  /** Each gate ranks after its fanins. */
  readonly rank: ReadonlyMap<string, number>;
}

const WORK_PER_FANIN = 60;

/** Depth first, which keeps few values alive at once. Refuses cycles, driven inputs and undriven nets. */
export function orderGates(gates: Network['gates'], columns: Network['columns']): Map<string, number> {
  const rank = new Map<string, number>();
  const entered = new Set<string>();
  for (const root of [...gates.values()].reverse()) {
    if (columns.has(root.net))
      throw parseError(root.line, `${quoted(root.net)} is an input, so no table may drive it.`);
    const stack = rank.has(root.net) ? [] : [{ gate: root, next: 0 }];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      entered.add(top.gate.net);
      const net = top.gate.fanins[top.next++];
      if (net === undefined) {
        rank.set(top.gate.net, rank.size);
        stack.pop();
      } else if (!columns.has(net) && !rank.has(net)) {
        const gate = gates.get(net);
        if (!gate) throw parseError(top.gate.line, `nothing drives the net ${quoted(net)}.`);
        if (entered.has(net))
          throw parseError(gate.line, `the net ${quoted(net)} depends on itself through a cycle.`);
        stack.push({ gate, next: 0 });
      }
    }
  }
  return rank;
}

/** The net and all that feed it. */
export function coneOf({ gates }: Network, root: string, spend?: Spend): Set<string> {
  const cone = new Set([root]);
  for (const net of cone) {
    const gate = gates.get(net);
    if (!gate) continue;
    spend?.(WORK_PER_FANIN * gate.fanins.length + gate.products.length * (gate.fanins.length + 1));
    for (const fanin of gate.fanins) cone.add(fanin);
  }
  return cone;
}

function evaluateGate<Value>(gate: Gate, fanins: readonly Value[], algebra: Algebra<Value>): Value {
  const literals: Value[] = [];
  const literalOf = (literal: number): Value => {
    literals[literal] ??= literal % 2 ? negate(algebra, fanins[literal >> 1]) : fanins[literal >> 1];
    return literals[literal];
  };
  const productOf = (product: Product): Value =>
    product.length === 0 ? algebra.one : product.map(literalOf).reduceRight((a, b) => algebra.and(a, b));
  const [first, ...rest] = gate.products;
  const sum = first
    ? rest.reduce((value, product) => algebra.or(value, productOf(product)), productOf(first))
    : algebra.zero;
  return gate.listsOffSet ? negate(algebra, sum) : sum;
}

/** A table straight on distinct inputs is a PLA's cover, which is far quicker to add up cube by cube. */
function evaluateOnInputs<Value>(gate: Gate, columns: readonly number[], algebra: Algebra<Value>): Value {
  const onColumns = (product: Product): Product =>
    product.map((literal) => 2 * columns[literal >> 1] + (literal % 2)).sort((a, b) => a - b);
  const sum = algebra.sum(gate.products.map(onColumns));
  return gate.listsOffSet ? negate(algebra, sum) : sum;
}

export function evaluateNet<Value>(network: Network, root: string, algebra: Algebra<Value>): Value {
  const rankOf = (gate: Gate): number => network.rank.get(gate.net) as number;
  const gates = [...coneOf(network, root)]
    .flatMap((net) => network.gates.get(net) ?? [])
    .sort((a, b) => rankOf(a) - rankOf(b));
  const lastReader = new Map(gates.flatMap((gate) => gate.fanins.map((net): [string, Gate] => [net, gate])));
  const values = new Map<string, Value>();
  const netValue = (net: string): Value =>
    values.get(net) ?? algebra.input(network.columns.get(net) as number);
  for (const gate of gates) {
    const columns = [...new Set(gate.fanins)].flatMap((net) => network.columns.get(net) ?? []);
    const onInputs = columns.length === gate.fanins.length;
    values.set(
      gate.net,
      onInputs
        ? evaluateOnInputs(gate, columns, algebra)
        : evaluateGate(gate, gate.fanins.map(netValue), algebra),
    );
    for (const net of gate.fanins) if (lastReader.get(net) === gate) values.delete(net);
  }
  return netValue(root);
}
