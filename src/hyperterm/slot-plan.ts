// Plans the divide-and-conquer tree. Split the units into parts A and B, and write Ai for "at least i of
// A are on". Then "at least k" is both the OR of every Ai & B(k-i) and the AND of every Ai | B(k+1-i).
// Each of those pairs goes to a slot: a tree over A and a tree over B under one gate.
//
// A slot's trees need only the thresholds that some mode asks of that slot, and extreme thresholds are far
// cheaper than middle ones. So the plan chooses the split, each mode's form and each pair's slot, by
// annealing, to keep the dear thresholds together in a few slots.
import { type Random, randomBelow, seededRandom } from '../support/random.js';
import type { Operation } from './hyperterm.js';

const OPTIONS = {
  /** How far the larger part may exceed half. */
  imbalance: 2,
  /** Larger parts are planned for all levels up to their highest, or there would be too many sets. */
  exactSetsUpTo: 12,
  /** Annealing moves for each slot, squared, and each mode beyond the first. */
  moves: 25,
  /** The whole tree is planned once and its parts many times, so it can afford more. */
  rootEffort: 6,
  /** The first temperature, as a share of the leaves of an average slot. */
  heat: 0.12,
} as const;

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

export interface Plan {
  readonly leaves: number;
  /** The size of A, the larger part. */
  readonly split: number;
  /** The levels that each slot asks of A and of B. */
  readonly slots: readonly { readonly a: number; readonly b: number }[];
  /** The levels asked of one more tree over A, which is there when some level exceeds the size of B. */
  readonly spare: number | null;
  readonly settings: ReadonlyMap<number, Setting>;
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
  const forms = [
    setting('or', [...products, { a: k, b: k, op: 'or' }], idleSpare),
    setting('and', sums, idleSpare),
  ];
  if (hasSpare) forms.push(setting('or', [...products, { a, b: k, op: 'or' }], { a: k, op: 'or' }));
  return forms;
}

export class SlotPlanner {
  private readonly plans: Map<number, Plan> = new Map();

  /** For two or more units. */
  plan(units: number, levels: number, isRoot: boolean = false): Plan {
    const rounded =
      isRoot || units <= OPTIONS.exactSetsUpTo ? levels : (2 ** (32 - Math.clz32(levels)) - 1) & ~1;
    const key = rounded * 64 + units;
    let best = this.plans.get(key);
    if (best) return best;
    const half = Math.ceil(units / 2);
    best = this.planSplit(half, units - half, rounded, isRoot);
    for (let a = half + 1; a < units && a <= half + OPTIONS.imbalance; a++) {
      const plan = this.planSplit(a, units - a, rounded, isRoot);
      if (plan.leaves < best.leaves) best = plan;
    }
    this.plans.set(key, best);
    return best;
  }

  private leaves(units: number, levels: number): number {
    return levels === 0 ? units : this.plan(units, levels).leaves;
  }

  private planSplit(a: number, b: number, levelSet: number, isRoot: boolean): Plan {
    const levels = Array.from({ length: a }, (_, at) => at + 1).filter((k) => (levelSet >> (k - 1)) & 1);
    const highest = levels.at(-1) ?? 1;
    const slotCount = Math.min(highest, b);
    const hasSpare = highest > b;
    const forms = levels.map((k) => settingsFor(a, b, k, slotCount, hasSpare));
    const chosen = forms.map(() => 0);
    const bitsA = Array.from({ length: a + 1 }, (_, k) => k && levelBit(a, k));
    const bitsB = Array.from({ length: b + 1 }, (_, k) => k && levelBit(b, k));

    const demand = (slot: number): { a: number; b: number } => {
      const sets = { a: 0, b: 0 };
      for (let mode = 0; mode < forms.length; mode++) {
        const pair = forms[mode][chosen[mode]].pairs[slot];
        sets.a |= bitsA[pair.a];
        sets.b |= bitsB[pair.b];
      }
      return sets;
    };
    const slotCost = (slot: number): number => {
      const sets = demand(slot);
      return this.leaves(a, sets.a) + this.leaves(b, sets.b);
    };
    const spareDemand = (): number =>
      forms.reduce((set, form, mode) => set | bitsA[form[chosen[mode]].spare.a], 0);
    const slotCosts = (): number[] => {
      const costs: number[] = [];
      for (let slot = 0; slot < slotCount; slot++) costs.push(slotCost(slot));
      return costs;
    };
    const totalCost = (costs: readonly number[]): number =>
      costs.reduce((sum, cost) => sum + cost, hasSpare ? this.leaves(a, spareDemand()) : 0);
    const snapshot = (leaves: number): Plan => ({
      leaves,
      split: a,
      slots: Array.from({ length: slotCount }, (_, slot) => demand(slot)),
      spare: hasSpare ? spareDemand() : null,
      settings: new Map(
        levels.map((k, mode) => {
          const setting = forms[mode][chosen[mode]];
          return [k, { ...setting, pairs: [...setting.pairs] }];
        }),
      ),
    });

    let costs = slotCosts();
    let cost = totalCost(costs);
    let best = snapshot(cost);
    if (levels.length === 0) return best;
    const random: Random = seededRandom(levelSet * 64 + a);
    const effort = OPTIONS.moves * (isRoot ? OPTIONS.rootEffort : 1);
    const moves = effort * (1 + (levels.length - 1) * Math.min(slotCount, 10) ** 2);
    const heat = (OPTIONS.heat * cost) / slotCount;
    for (let move = 0; move < moves; move++) {
      const allowed = -Math.log(1 - random()) * heat * (1 - move / moves) ** 2;
      const mode = randomBelow(random, forms.length);
      const first = randomBelow(random, slotCount);
      const second = randomBelow(random, slotCount);
      const form = chosen[mode];
      const { pairs } = forms[mode][form];
      let change: number;
      if (first === second) {
        chosen[mode] = randomBelow(random, forms[mode].length);
        if (chosen[mode] === form) continue;
        const changed = slotCosts();
        change = totalCost(changed) - cost;
        if (change > allowed) chosen[mode] = form;
        else costs = changed;
      } else {
        if (pairs[first] === pairs[second]) continue;
        swap(pairs, first, second);
        const firstCost = slotCost(first);
        const secondCost = slotCost(second);
        change = firstCost + secondCost - costs[first] - costs[second];
        if (change > allowed) swap(pairs, first, second);
        else {
          costs[first] = firstCost;
          costs[second] = secondCost;
        }
      }
      if (change <= allowed) cost += change;
      if (cost < best.leaves) best = snapshot(cost);
    }
    return best;
  }
}

function swap(pairs: Pair[], first: number, second: number): void {
  const held = pairs[first];
  pairs[first] = pairs[second];
  pairs[second] = held;
}
