// Combinational logic as plain data, which can cross between threads.
// Nothing here recurses, since a graph may be very deep.

/** 2n stands for node n, and 2n + 1 for its negation. The inputs are the first nodes, and the gates follow. */
export type Signal = number;

/** The AND of signals on distinct nodes, in rising order. An empty one is 1. */
export type Product = readonly Signal[];

/** The OR or the XOR of products of earlier nodes. With no products it is 0. */
export interface Gate {
  readonly kind: 'or' | 'xor';
  readonly products: readonly Product[];
}

export interface GateGraph {
  readonly inputCount: number;
  readonly gates: readonly Gate[];
}

/** The gates that one output of a circuit needs, with its don't-cares. `on` means nothing where `care` is 0. */
export interface Cone extends GateGraph {
  readonly on: Signal;
  readonly care: Signal;
}

export function inverted(signal: Signal): Signal {
  return signal ^ 1;
}

/** Null when the signals hold a node and its negation. */
export function productOf(signals: readonly Signal[]): Product | null {
  const product = signals.toSorted((a, b) => a - b).filter((signal, at, all) => signal !== all[at - 1]);
  return product.some((signal, at) => inverted(signal) === product[at + 1]) ? null : product;
}

/** The same cone without the gates that it does not use. Its inputs keep their numbers. */
export function pruned({ inputCount, gates, on, care }: Cone): Cone {
  const used = new Set([on >> 1, care >> 1].filter((node) => node >= inputCount));
  for (const node of used)
    for (const product of gates[node - inputCount].products)
      for (const signal of product) if (signal >> 1 >= inputCount) used.add(signal >> 1);
  const nodes = [...Int32Array.from(used).sort()];
  const places = new Map(nodes.map((node, at) => [node, inputCount + at]));
  const moved = (signal: Signal): Signal => 2 * (places.get(signal >> 1) ?? signal >> 1) + (signal & 1);
  return {
    inputCount,
    gates: nodes.map((node) => {
      const { kind, products } = gates[node - inputCount];
      return { kind, products: products.map((product) => product.map(moved)) };
    }),
    on: moved(on),
    care: moved(care),
  };
}

/** The inputs that a cone is wired to, in rising order. Its function may depend on fewer. */
export function wiredInputs({ inputCount, gates, on, care }: Cone): number[] {
  const inputs = new Set([on >> 1, care >> 1].filter((node) => node < inputCount));
  for (const { products } of gates)
    for (const product of products)
      for (const signal of product) if (signal >> 1 < inputCount) inputs.add(signal >> 1);
  return [...inputs].sort((a, b) => a - b);
}

export function literalCount({ gates }: GateGraph): number {
  let count = 0;
  for (const { products } of gates) for (const product of products) count += product.length;
  return count;
}

/** The cone over these inputs, in this order, with every other input held at 0. */
export function overColumns({ inputCount, gates, on, care }: Cone, columns: readonly number[]): Cone {
  const places = new Map(columns.map((column, input) => [column, input]));
  // A gate of constant 0 comes first, and stands for each input that is gone.
  const zero = 2 * columns.length;
  const moved = (signal: Signal): Signal => {
    const node = signal >> 1;
    const to =
      node < inputCount ? (places.get(node) ?? columns.length) : node - inputCount + columns.length + 1;
    return 2 * to + (signal & 1);
  };
  const movedProduct = (product: Product): Product[] => {
    const signals = product.map(moved).filter((signal) => signal !== inverted(zero));
    return signals.includes(zero) ? [] : [signals.sort((a, b) => a - b)];
  };
  return pruned({
    inputCount: columns.length,
    gates: [
      { kind: 'or', products: [] },
      ...gates.map(({ kind, products }) => ({ kind, products: products.flatMap(movedProduct) })),
    ],
    on: moved(on),
    care: moved(care),
  });
}
