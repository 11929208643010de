import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFunction } from '../../../src/formats/function/read-functions.js';
import { buildLattice } from '../../../src/lattice/lattice.js';
import { decompose } from '../../../src/synthesis/decomposition/decompose.js';
import { SPLIT_TECHNIQUES } from '../../../src/synthesis/decomposition/techniques.js';
import { verify } from '../../../src/view/view.js';
import { anyFunction } from '../../support/arbitraries.js';

const nodesOf = (node) => [node, ...node.parts.flatMap(nodesOf)];

function expectPlaced({ lattice, root }) {
  expect(root.placement).toEqual({ row: 0, col: 0, rows: lattice.rows, cols: lattice.cols });
  for (const { fn, placement, technique, parts } of nodesOf(root)) {
    const { row, col, rows, cols } = placement;
    const cut = buildLattice(rows, cols, (r, c) => lattice.cells[(row + r) * lattice.cols + col + c]);
    expect(verify(cut, fn)).toEqual({ valid: true });
    if (parts.length > 0) expect(technique).not.toBeNull();
    else expect([null, 'symmetric', 'decision-diagram']).toContain(technique);
  }
}

test('every node of a recursive decomposition is computed by its own rectangle', async () => {
  let deepest = 0;
  await fc.assert(
    fc.asyncProperty(anyFunction(6), fc.constantFrom(0, 8, 31), async (fn, dulb) => {
      const result = await decompose(fn, { seconds: 0.1, dulb });
      expectPlaced(result);
      deepest = Math.max(deepest, nodesOf(result.root).length);
    }),
    { numRuns: 30 },
  );
  expect(deepest).toBeGreaterThan(1);
});

test.each(SPLIT_TECHNIQUES)('%s splits once, on the input asked for', async (technique) => {
  const fn = readFunction('a b !c + !a c d + b !d e + !b !e c');
  const result = await decompose(fn, { technique, variable: 1, seconds: 0.1 });
  expectPlaced(result);
  expect(result.root).toMatchObject({ technique, variable: 1 });
  expect(nodesOf(result.root)).toHaveLength(technique === 'factor' ? 4 : 3);
});

test.each([
  ['disjoint-support', '(a b ^ !c d) (e + f) g + h + i j', 2],
  ['disjoint-support', 'a (b c + b d + c d)', 2],
  ['symmetric', 'a !b + a c + !b c', 0],
  ['symmetric', '(a b + a c + b c) d + a b c e + !a !b !c !d !e', 3],
  ['decision-diagram', 'a b + !a c + !b !c d', 0],
])('%s places the parts of %s', async (technique, expression, leastParts) => {
  const result = await decompose(readFunction(expression), { technique, seconds: 0.1 });
  expectPlaced(result);
  expect(result.root.technique).toBe(technique);
  expect(result.root.parts.length).toBeGreaterThanOrEqual(leastParts);
});

test.each([
  [
    { technique: 'davio' },
    'No decomposition is named "davio". Choose from: shannon, factor, partition, disjoint-support, symmetric, decision-diagram.',
  ],
  [
    { technique: 'symmetric', variable: 0 },
    'The symmetric decomposition chooses its own inputs, so it takes no variable.',
  ],
  [{ variable: 2 }, 'The function has 2 inputs, counted from 0, so there is no input 2.'],
  [{ seconds: Number.NaN }, 'seconds must be a number above 0, not NaN.'],
  [{ dulb: -1 }, 'dulb must be a whole number of 0 or more, not -1.'],
  [
    { technique: 'partition', variable: 0 },
    'Decomposing on a by partition would give back the function itself.',
  ],
])('refuses %o', async (options, message) => {
  await expect(decompose(readFunction('a b'), options)).rejects.toMatchObject({ message });
});
