// A slot's trees need only the thresholds that some mode asks of that slot, and extreme thresholds are far
// cheaper than middle ones. So the plan chooses the split, each mode's form and each pair's slot, to keep
// the dear thresholds together in a few slots. It searches by taking a few modes out and putting them back.

import { type Random, randomBelow, seededRandom } from '../support/random.js';
import { shuffle } from '../support/shuffle.js';
import { levelBit, type Setting, settingsFor } from './slot-settings.js';

const OPTIONS = {
  /** How far the larger part may exceed half. */
  imbalance: 1,
  /** Larger parts are planned for all levels up to their highest, or there would be too many sets. */
  exactSetsUpTo: 12,
  /** Rounds of the search for each mode beyond the first. */
  rounds: 6,
  /** The whole tree is planned once and its parts many times, so it can afford more. */
  rootEffort: 10,
  mostRemoved: 4,
} as const;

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

/** The leaves of a tree over that many units that gives those levels. */
type Leaves = (units: number, levels: number) => number;

/** Fills the slots of one split. */
class SlotSearch {
  private readonly slotCount: number;
  private readonly hasSpare: boolean;

  constructor(
    private readonly a: number,
    private readonly b: number,
    private readonly levels: readonly number[],
    private readonly leaves: Leaves,
    private readonly random: Random,
  ) {
    const highest = levels.at(-1) ?? 1;
    this.slotCount = Math.min(highest, b);
    this.hasSpare = highest > b;
  }

  run(rounds: number): Plan {
    let best = this.refilled(new Map(), [...this.levels].reverse());
    for (let round = 0; round < rounds; round++) {
      const count = 1 + randomBelow(this.random, OPTIONS.mostRemoved);
      const plan = this.refilled(best.settings, shuffle([...this.levels], this.random).slice(0, count));
      if (plan.leaves <= best.leaves) best = plan;
    }
    return best;
  }

  /** Takes those levels out, and puts each back in its cheapest form. */
  private refilled(from: Plan['settings'], levels: readonly number[]): Plan {
    const settings = new Map(from);
    for (const level of levels) settings.delete(level);
    let plan = this.planOf(settings);
    for (const level of levels) {
      const others = plan;
      const options = settingsFor(this.a, this.b, level, this.slotCount, this.hasSpare).map((form) =>
        this.planOf(new Map(others.settings).set(level, this.placed(form, others))),
      );
      plan = options.reduce((best, option) => (option.leaves < best.leaves ? option : best));
    }
    return plan;
  }

  /** The form with its pairs in slots where no swap of two makes the tree smaller. */
  private placed(form: Setting, { slots }: Plan): Setting {
    const { a, b, leaves } = this;
    const costs = form.pairs.map((pair) => {
      const [ofA, ofB] = [levelBit(a, pair.a), levelBit(b, pair.b)];
      return slots.map((slot) => leaves(a, slot.a | ofA) + leaves(b, slot.b | ofB));
    });
    const order = shuffle([...slots.keys()], this.random);
    for (let moved = true; moved; ) {
      moved = false;
      for (let second = 1; second < order.length; second++) {
        for (let first = 0; first < second; first++) {
          const p = order[first];
          const q = order[second];
          if (costs[p][second] + costs[q][first] >= costs[p][first] + costs[q][second]) continue;
          order[first] = q;
          order[second] = p;
          moved = true;
        }
      }
    }
    return { ...form, pairs: order.map((pair) => form.pairs[pair]) };
  }

  private planOf(settings: Plan['settings']): Plan {
    const { a, b } = this;
    const slots: { a: number; b: number }[] = [];
    while (slots.length < this.slotCount) slots.push({ a: 0, b: 0 });
    let spare = 0;
    for (const setting of settings.values()) {
      spare |= levelBit(a, setting.spare.a);
      for (let at = 0; at < slots.length; at++) {
        slots[at].a |= levelBit(a, setting.pairs[at].a);
        slots[at].b |= levelBit(b, setting.pairs[at].b);
      }
    }
    let leaves = this.hasSpare ? this.leaves(a, spare) : 0;
    for (const slot of slots) leaves += this.leaves(a, slot.a) + this.leaves(b, slot.b);
    return { leaves, split: a, slots, spare: this.hasSpare ? spare : null, settings };
  }
}

export class SlotPlanner {
  private readonly plans: Map<number, Plan> = new Map();
  private readonly leaves: Leaves = (units: number, levels: number): number =>
    levels === 0 ? units : this.plan(units, levels).leaves;

  /** For two or more units. */
  plan(units: number, levels: number, isRoot: boolean = false): Plan {
    const rounded =
      isRoot || units <= OPTIONS.exactSetsUpTo ? levels : (2 ** (32 - Math.clz32(levels)) - 1) & ~1;
    const key = rounded * 64 + units;
    let best = this.plans.get(key);
    if (best) return best;
    const half = Math.ceil(units / 2);
    const list = Array.from({ length: half }, (_, at) => at + 1).filter((k) => rounded & levelBit(units, k));
    const rounds = OPTIONS.rounds * (isRoot ? OPTIONS.rootEffort : 1) * Math.max(0, list.length - 1);
    const search = (a: number): Plan =>
      new SlotSearch(a, units - a, list, this.leaves, seededRandom(key)).run(rounds);
    best = search(half);
    for (let a = half + 1; a < units && a <= half + OPTIONS.imbalance; a++) {
      const plan = search(a);
      if (plan.leaves < best.leaves) best = plan;
    }
    this.plans.set(key, best);
    return best;
  }
}
