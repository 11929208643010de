// A non-canonical hypertree for k-out-of-n diagrams, which Melkonian's section 4.5 leaves open.
// slot-settings.ts has the idea, slot-plan.ts chooses the layout, and this file unfolds a plan into gates.
import { columnOf, type Draft, joinDrafts } from './draft.js';
import { opposite } from './hyperterm.js';
import { simplify } from './simplify.js';
import { SlotPlanner } from './slot-plan.js';
import { levelBit, levelOf, type Setting, settingsFor } from './slot-settings.js';
import { steadySettings } from './steady-settings.js';

/** The setting with AND and OR swapped, over parts of sizes a and b. */
function dualSetting({ join, pairs, spare }: Setting, a: number, b: number): Setting {
  return {
    join: opposite(join),
    pairs: pairs.map((pair) => ({ a: a + 1 - pair.a, b: b + 1 - pair.b, op: opposite(pair.op) })),
    spare: { a: a + 1 - spare.a, op: opposite(spare.op) },
  };
}

export function divideAndConquer(unitCount: number, thresholds: readonly number[]): Draft {
  const planner = new SlotPlanner();
  const unfold = (first: number, units: number, levels: number, ks: readonly number[]): Draft => {
    if (units === 1) return first;
    const plan = planner.plan(units, levels, units === unitCount);
    const [a, b] = [plan.split, units - plan.split];
    const distinct = [...new Set(ks)];
    const planned = distinct.map((k) => {
      const level = levelOf(units, k);
      const setting = plan.settings.get(level) ?? settingsFor(a, b, 1, plan.slots.length, false)[0];
      return level === k ? setting : dualSetting(setting, a, b);
    });
    const steady = steadySettings(planned, plan, units);
    const settings = ks.map((k) => steady[distinct.indexOf(k)]);
    const slots = plan.slots.map((slot, at): Draft => {
      const pairs = settings.map((setting) => setting.pairs[at]);
      return {
        column: columnOf(pairs.map((pair) => pair.op)),
        left: unfold(
          first,
          a,
          slot.a,
          pairs.map((pair) => pair.a),
        ),
        right: unfold(
          first + a,
          b,
          slot.b,
          pairs.map((pair) => pair.b),
        ),
      };
    });
    const joined = joinDrafts(columnOf(settings.map(({ join }) => join)), slots);
    if (plan.spare === null) return joined;
    const spare = unfold(
      first,
      a,
      plan.spare,
      settings.map((setting) => setting.spare.a),
    );
    return { column: columnOf(settings.map((setting) => setting.spare.op)), left: joined, right: spare };
  };
  const levels = thresholds.reduce((set, k) => set | levelBit(unitCount, k), 0);
  return simplify(unfold(0, unitCount, levels, thresholds), thresholds.length);
}
