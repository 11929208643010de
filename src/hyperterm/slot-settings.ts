// The idea of the divide-and-conquer tree. Split the units into parts A and B, and write Ai for "at least i of
// A are on". Then "at least k" is both the OR of every Ai & B(k-i) and the AND of every Ai | B(k+1-i).
// Each of those pairs goes to a slot: a tree over A and a tree over B under one gate.
import type { Operation } from './hyperterm.js';

/** Swapping every AND and OR turns k-out-of-n into (n+1-k)-out-of-n, so both have one level. */
export function levelOf(units: number, k: number): number {
  return Math.min(k, units + 1 - k);
}

/** A set of levels as bits. Level 1 is free: any tree gives it when all its gates are OR. */
export function levelBit(units: number, k: number): number {
  return (1 << (levelOf(units, k) - 1)) & ~1;
}

/** A slot in one mode: A`a` `op` B`b`. */
export interface Pair {
  readonly a: number;
  readonly b: number;
  readonly op: Operation;
}

/** How one level is computed: the slots under `join`, and then `spare.op` with A`spare.a`. */
export interface Setting {
  readonly join: Operation;
  readonly pairs: Pair[];
  readonly spare: { readonly a: number; readonly op: Operation };
}

/** The ways to compute level k from `slotCount` slots. Idle slots give the AND or the OR of all units. */
export function settingsFor(
  a: number,
  b: number,
  k: number,
  slotCount: number,
  hasSpare: boolean,
): Setting[] {
  const setting = (join: Operation, pairs: Pair[], spare: Setting['spare']): Setting => {
    const idle: Pair = join === 'or' ? { a, b, op: 'and' } : { a: 1, b: 1, op: 'or' };
    return { join, pairs: [...pairs, ...Array(slotCount - pairs.length).fill(idle)], spare };
  };
  const upTo = (last: number): number[] => Array.from({ length: Math.min(last, b) }, (_, at) => at + 1);
  const products = upTo(k - 1).map((j): Pair => ({ a: k - j, b: j, op: 'and' }));
  const sums = upTo(k).map((j): Pair => ({ a: k + 1 - j, b: j, op: 'or' }));
  if (k > b)
    return [setting('or', products, { a: k, op: 'or' }), setting('and', sums, { a: k - b, op: 'and' })];
  const idleSpare = { a, op: 'or' } as const;
  // The AND of sums wins ties: its dual asks for the same pairs, which leaves more gates fixed.
  const forms = [
    setting('and', sums, idleSpare),
    setting('or', [...products, { a: k, b: k, op: 'or' }], idleSpare),
  ];
  if (hasSpare) forms.push(setting('or', [...products, { a, b: k, op: 'or' }], { a: k, op: 'or' }));
  return forms;
}
