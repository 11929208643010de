// A plan fixes the tree, but leaves open which slot takes which pair. A part that is asked for the same k
// in every mode needs no hypergate, so pairs are moved to the slots that already compute them.
import type { Plan } from './slot-plan.js';
import { levelBit, type Pair, type Setting } from './slot-settings.js';

/** The same settings with their pairs in other slots. A slot is asked only for levels that the plan gives it. */
export function steadySettings(settings: readonly Setting[], plan: Plan, units: number): Setting[] {
  const [a, b] = [plan.split, units - plan.split];
  const steady = settings.map((setting) => ({ ...setting, pairs: [...setting.pairs] }));
  const fits = (pair: Pair, slot: number): boolean =>
    (levelBit(a, pair.a) & ~plan.slots[slot].a) === 0 && (levelBit(b, pair.b) & ~plan.slots[slot].b) === 0;
  const agreement = (pair: Pair, slot: number, mode: Setting): number =>
    steady.reduce((sum, other) => {
      const { a: ofA, b: ofB } = other.pairs[slot];
      return other === mode ? sum : sum + Number(ofA === pair.a) + Number(ofB === pair.b);
    }, 0);
  for (let moved = true; moved; ) {
    moved = false;
    for (const mode of steady) {
      const { pairs } = mode;
      for (let second = 1; second < pairs.length; second++) {
        for (let first = 0; first < second; first++) {
          const [p, q] = [pairs[first], pairs[second]];
          if (p === q || !fits(p, second) || !fits(q, first)) continue;
          const before = agreement(p, first, mode) + agreement(q, second, mode);
          if (agreement(q, first, mode) + agreement(p, second, mode) <= before) continue;
          [pairs[first], pairs[second], moved] = [q, p, true];
        }
      }
    }
  }
  return steady;
}
