import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOnAt, ONE } from '../../src/lattice/cell.js';
import { conductingPath } from '../../src/lattice/conducting-path.js';
import { criticalPath, meetsDelay } from '../../src/lattice/critical-path.js';
import { elmoreDelay, pathDelay } from '../../src/lattice/elmore-delay.js';
import { buildLattice, filledLattice } from '../../src/lattice/lattice.js';
import { anyLattice, conducts } from '../support/arbitraries.js';

const beside = (a, b, cols) =>
  Math.abs(Math.floor(a / cols) - Math.floor(b / cols)) + Math.abs((a % cols) - (b % cols)) === 1;

/** Every irredundant path that the input turns on. */
function pathsAt({ rows, cols, cells }, minterm) {
  const on = [...cells.keys()].filter((site) => isOnAt(cells[site], minterm));
  const extend = (path) =>
    path.at(-1) >= (rows - 1) * cols
      ? [path]
      : on
          .filter((site) => site >= cols && !path.includes(site))
          .filter((site) => path.every((other) => beside(site, other, cols) === (other === path.at(-1))))
          .flatMap((site) => extend([...path, site]));
  return on.filter((site) => site < cols).flatMap((site) => extend([site]));
}

test('the critical path is the longest of all paths on all inputs', () => {
  fc.assert(
    fc.property(fc.oneof(anyLattice(1, 7), anyLattice(3, 7)), (lattice) => {
      const paths = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((minterm) => pathsAt(lattice, minterm));
      const longest = Math.max(0, ...paths.map((path) => path.length));
      const { sites, exact } = criticalPath(lattice);
      expect([sites.length, exact, meetsDelay(lattice, longest)]).toEqual([longest, true, true]);
      if (longest === 0) return;
      expect(paths).toContainEqual(sites);
      expect(meetsDelay(lattice, longest - 1)).toBe(false);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [3, 7, 9],
  [7, 3, 13],
  [6, 5, 16],
  [4, 7, 12],
  [8, 4, 17],
])('a full %i×%i lattice has the published degree %i', (rows, cols, degree) => {
  expect(criticalPath(filledLattice(rows, cols, ONE)).sites).toHaveLength(degree);
});

test('a spent budget is reported, never taken for an answer', () => {
  const open = filledLattice(12, 12, ONE);
  expect(criticalPath(open, 1000).exact).toBe(false);
  expect(meetsDelay(open, 95, 1000)).toBeNull();
  expect(elmoreDelay(open)).toBeNull();
});

test('very wide and very tall lattices are settled', () => {
  const columns = buildLattice(16, 65_535, (row, col) => (col % 2 ? 0 : 2 + 2 * row));
  expect(meetsDelay(columns, 16)).toBe(true);
  expect(criticalPath(columns).exact).toBe(true);
  expect(criticalPath(filledLattice(50_000, 1, ONE)).sites).toHaveLength(50_000);
});

test('the conducting path is a shortest one', () => {
  fc.assert(
    fc.property(anyLattice(2, 6), fc.nat(3), (lattice, minterm) => {
      const [path, paths] = [conductingPath(lattice, minterm), pathsAt(lattice, minterm)];
      expect(path !== null).toBe(conducts(lattice, minterm));
      if (path)
        expect(
          paths.filter((other) => other.length <= path.length).every((other) => other.length === path.length),
        ).toBe(true);
      if (path) expect(paths).toContainEqual(path);
    }),
  );
});

test("the Elmore delay is the paper's sum over the RC ladder", () => {
  const model = { resistance: 2, capacitance: 3, load: 5 };
  for (const switches of [1, 2, 9]) {
    let sum = (2 * switches + 1) * 2 * 5;
    for (let node = 1; node <= 2 * switches + 1; node++) sum += node * 2 * (node % 2 ? 2 : 6) * 3;
    expect(elmoreDelay(filledLattice(switches, 1, ONE), model)).toBe(sum);
  }
  expect(pathDelay(1) * 1e12).toBeCloseTo(440.8);
  expect(elmoreDelay(filledLattice(2, 2))).toBeNull();
  expect(() => pathDelay(1, { load: -1 })).toThrow(
    'The load must be a number that is not negative, but it is -1.',
  );
});
