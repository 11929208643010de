import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkedGoal, costOf, recordHistory, recordOf, solutionTypeOf } from '../../src/lattice/goal.js';
import { FRONTS, OBJECTIVES } from '../../src/lattice/objectives.js';
import { frontOf } from '../../src/support/front.js';

const small = (max) => fc.integer({ min: 1, max });
const sizes = fc.array(fc.record({ area: small(8), layers: small(3), criticalPath: fc.option(small(4)) }));
const delayOf = ({ criticalPath }) => criticalPath ?? 99;

test('a record is the first of the best that meet the limits, and its history only improves', () => {
  const plain = {
    area: (size) => 100 * size.area + delayOf(size),
    volume: ({ area, layers }) => area * (layers + 1),
  };
  const goals = fc.record({
    objective: fc.constantFrom('area', 'volume'),
    maxDelay: fc.option(small(4)),
    maxLayers: fc.option(small(3)),
  });
  fc.assert(
    fc.property(sizes, goals, (all, goal) => {
      const score = plain[goal.objective];
      const within = all.filter(
        (size) => delayOf(size) <= (goal.maxDelay ?? 99) && size.layers <= (goal.maxLayers ?? 3),
      );
      const history = within.filter((size, at) =>
        within.slice(0, at).every((older) => score(size) < score(older)),
      );
      expect(recordHistory(all, goal).map((size) => all.indexOf(size))).toEqual(
        history.map((size) => all.indexOf(size)),
      );
      expect(recordOf(all, goal)).toBe(history.at(-1));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a front holds what nothing beats, and with it every objective's record", () => {
  fc.assert(
    fc.property(sizes, (all) => {
      for (const [objective, { ranks }] of Object.entries(OBJECTIVES)) {
        const front = frontOf(all, FRONTS[ranks]);
        const matches = (a, b) => FRONTS[ranks].every((measure) => measure(a) <= measure(b));
        const unbeaten = all.filter(
          (size, at) =>
            !all.some((other, index) => matches(other, size) && (index < at || !matches(size, other))),
        );
        expect(new Set(front)).toEqual(new Set(unbeaten));
        if (all.length > 0) expect(front).toContain(recordOf(all, { objective }));
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("every objective's value is in proportion to the area, as the search assumes", () => {
  for (const objective of Object.keys(OBJECTIVES)) {
    const cost = (area) => costOf({ objective }, { area, layers: 3, criticalPath: 4 });
    expect(cost(35)).toBe(5 * cost(7));
  }
});

test('a goal is checked, and says whether it takes a layout', () => {
  expect(checkedGoal({ objective: 'area', maxDelay: null, seconds: 3 })).toEqual({});
  expect(checkedGoal({ maxLayers: 2 })).toEqual({ maxLayers: 2, objective: 'area' });
  expect([{}, { maxDelay: 4 }, { maxLayers: 2 }, { objective: 'volume' }].map(solutionTypeOf)).toEqual([
    'lattice',
    'lattice',
    'layout',
    'layout',
  ]);
  expect(() => checkedGoal({ objective: 'toString' })).toThrow('objective must be "area" or "volume"');
  expect(() => checkedGoal({ maxDelay: 1.5 })).toThrow('maxDelay');
});
