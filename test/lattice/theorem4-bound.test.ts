import { expect, test } from 'vitest';
import { theorem4Area } from '../../src/lattice/theorem4-bound.js';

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
