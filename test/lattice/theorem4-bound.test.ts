import { expect, test } from 'vitest';
import { visitIrredundantPaths } from '../../src/lattice/irredundant-paths.js';
import { theorem4Area, theorem4PathLimit } from '../../src/lattice/theorem4-bound.js';
import { MAX_INPUTS } from '../../src/logic/boolean-function.js';

// Altun and Riedel's Table 1. It prints 20 for dual degree 7, where their theorem gives 18.
test.each([
  [1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  [2, [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]],
  [3, [3, 6, 9, 12, 12, 15, 18, 20, 20, 24]],
  [6, [6, 9, 9, 12, 12, 15, 18, 20, 20, 24]],
  [8, [8, 12, 15, 15, 15, 15, 18, 20, 20, 24]],
  [10, [10, 14, 15, 15, 15, 15, 18, 20, 20, 24]],
])('degree %i has the published bounds', (degree, areas) => {
  expect(areas.map((_, at) => theorem4Area(degree, at + 1))).toEqual(areas);
});

test.each(['conducting', 'blocking'])('no %s path exceeds a limit that could exclude a function', (kind) => {
  for (let rows = 1; rows <= MAX_INPUTS; rows++) {
    for (let cols = 1; cols <= MAX_INPUTS; cols++) {
      const limit = theorem4PathLimit({ rows, cols }, kind);
      // Paths across three rows or fewer never turn back, and are too many to visit in a wide shape.
      if (limit >= MAX_INPUTS || (kind === 'blocking' && rows <= 3 && cols > 9)) continue;
      expect(visitIrredundantPaths({ rows, cols }, kind, (path) => path.length <= limit)).toBe(true);
    }
  }
});
