import { expect, test } from 'vitest';
import { irredundantPaths } from '../../src/lattice/irredundant-paths.js';
import { conducts } from '../support/arbitraries.js';

// Aksoy et al. (2021), Table I, for 2 to 7 columns.
test.each([
  [2, [2, 3, 4, 5, 6, 7], [2, 2, 2, 2, 2, 2]],
  [3, [4, 9, 16, 25, 36, 49], [4, 5, 6, 7, 8, 9]],
  [4, [6, 17, 36, 67, 118, 203], [5, 6, 7, 10, 11, 12]],
  [5, [10, 37, 94, 205, 436, 957], [7, 9, 11, 13, 16, 18]],
  [6, [16, 77, 236, 621, 1668, 4883], [8, 10, 12, 16, 19, 22]],
  [7, [26, 163, 602, 1905, 6562, 26317], [10, 13, 16, 19, 23, 26]],
])('%i rows have the published path counts and degrees', (rows, counts, degrees) => {
  const paths = counts.map((_, at) => irredundantPaths({ rows, cols: at + 2 }, 'conducting'));
  expect(paths.map((all) => all.length)).toEqual(counts);
  expect(paths.map((all) => Math.max(...all.map((path) => path.length)))).toEqual(degrees);
});

test.each([
  [1, 1],
  [1, 4],
  [4, 1],
  [2, 5],
  [3, 4],
  [4, 3],
  [5, 3],
  [4, 4],
])('the paths of %i×%i are the least sets that conduct or block', (rows, cols) => {
  const sites = [...Array(rows * cols).keys()];
  const all = 2 ** sites.length - 1;
  const cells = sites.map((site) => 2 + 2 * site);
  const on = Array.from({ length: all + 1 }, (_, set) => conducts({ rows, cols, cells }, set));
  const least = (holds) =>
    [...on.keys()].filter(
      (set) => holds(set) && sites.every((site) => !(set & (1 << site)) || !holds(set ^ (1 << site))),
    );
  const sets = (kind) =>
    irredundantPaths({ rows, cols }, kind)
      .map((path) => path.reduce((set, site) => set | (1 << site), 0))
      .sort((a, b) => a - b);
  expect(sets('conducting')).toEqual(least((set) => on[set]));
  expect(sets('blocking')).toEqual(least((set) => !on[all ^ set]));
});

test('gives up past the cap', () => {
  expect(irredundantPaths({ rows: 3, cols: 3 }, 'conducting', 9)).toHaveLength(9);
  expect(irredundantPaths({ rows: 3, cols: 3 }, 'conducting', 8)).toBeNull();
});
