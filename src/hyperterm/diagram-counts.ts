// The closed forms of Melkonian's section 4.5.

export function binomial(n: number, k: number): number {
  let count = 1;
  for (let taken = 1; taken <= k; taken++) count = (count * (n - k + taken)) / taken;
  return count;
}

/** The gates of the k-out-of-n diagram as a sum of products. */
export function diagramGates(units: number, k: number): number {
  return k * binomial(units, k) - 1;
}

/**
 * Table 2's bound, (n/2) C(n, n/2) - 1, which holds for canonical hypertrees only. For a subset of k it is
 * the largest diagram, capped at the table's figure.
 */
export function canonicalBound(units: number, ks: readonly number[]): number {
  const table = Math.ceil((units / 2) * binomial(units, units >> 1)) - 1;
  return Math.min(table, Math.max(...ks.map((k) => diagramGates(units, k))));
}
