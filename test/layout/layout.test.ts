import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLayoutJson } from '../../src/formats/layout/layout-json.js';
import {
  checkLayout,
  dualProductLattice,
  functionOfLattice,
  isopPair,
  layoutJson,
  layoutSvg,
  layoutText,
  readFunction,
  readLattice,
  readLatticeAlone,
  readLayoutText,
  route,
  verify,
} from '../../src/index.js';
import { applyRule1 } from '../../src/layout/bernasconi/assign-literals.js';
import { permuteLines } from '../../src/layout/bernasconi/permute-lines.js';
import { freedomOf, rowsOf, upsideDown } from '../../src/layout/freedom.js';
import { literalsAmong } from '../../src/layout/layout.js';
import { mcAreasOf } from '../../src/layout/mc-areas.js';
import { defaultInputNames } from '../../src/logic/boolean-function.js';
import { deadlineIn } from '../../src/support/deadline.js';
import { anyFunction, anyLattice } from '../support/arbitraries.js';
import { lacksShared, sharedPath } from '../support/outside.js';

/**
 * Proposition 5 of Bernasconi et al., for the lattice as it stands. The upper bound holds only for a layout in which every
 * layer makes a connection.
 */
function proposition5Bounds(lattice) {
  const literals = literalsAmong(lattice.cells).length;
  const onTop = literalsAmong(rowsOf(lattice)[0]).length;
  return {
    lower: Math.ceil(literals / lattice.cols),
    upper: mcAreasOf(lattice).length + Math.ceil((literals - onTop) / lattice.cols),
  };
}

const ALGORITHMS = ['best-first', 'greedy-beam', 'negotiated', 'auto'];

function figure(rows) {
  const { lattice, inputs } = readLatticeAlone(
    rows.map((row) => [...row].map((digit) => `x${digit}`).join(' ')).join('\n'),
  );
  return { lattice, fn: functionOfLattice(lattice, inputs) };
}
const FIGURE_5 = figure(['115522', '142155', '332157', '332466', '566337']);
const FIGURE_7 = figure(['123', '231', '312']);

test('Figure 2: the columns go 3, 1, 2 and the rows 4, 3, 1, 2', () => {
  const fn = readFunction('x1 !x3 !x4 + x1 x2 + !x1 !x3 x4');
  const freedom = freedomOf(fn, readLattice('x1 x1 !x3\nx1 x1 x4\n!x3 x2 !x3\n!x4 x2 !x1', fn.inputs));
  expect(freedom.choices.map((choice) => choice.length)).toEqual([2, ...Array(11).fill(1)]);
  const { colOrder, rowOrder } = permuteLines(freedom, deadlineIn(60));
  expect([[...colOrder], [...rowOrder]]).toEqual([
    [2, 0, 1],
    [3, 2, 0, 1],
  ]);
});

test('Rule 1 drops a literal that no neighbour can take', () => {
  expect(
    applyRule1({ rows: 1, cols: 2 }, [
      [2, 4],
      [4, 6],
    ]),
  ).toEqual([[4], [4]]);
});

test.each(ALGORITHMS)("Figure 5: %s is within Proposition 5's bounds", async (algorithm) => {
  const { fn, lattice } = FIGURE_5;
  expect(mcAreasOf(lattice)).toHaveLength(15);
  expect(proposition5Bounds(lattice)).toEqual({ lower: 2, upper: 16 });
  const { layout } = await route(fn, lattice, { algorithm, seconds: 1 });
  expect(layout.layers.length).toBeGreaterThanOrEqual(2);
  expect(layout.layers.length).toBeLessThanOrEqual(['auto', 'negotiated'].includes(algorithm) ? 4 : 16);
});

test('Figure 7 is proved impossible, which a router that gives up does not say', async () => {
  const { lattice } = figure(['1234', '3412', '2143', '4321']);
  expect(
    (await route(functionOfLattice(lattice, defaultInputNames(4)), lattice, { seconds: 1 })).outcome,
  ).toBe('impossible');
  const { fn } = FIGURE_7;
  expect(await route(fn, FIGURE_7.lattice, { seconds: 1 })).toMatchObject({
    outcome: 'impossible',
    layout: null,
  });
  const dense = figure(['11234', '34512', '25143', '43251', '51324']);
  expect((await route(dense.fn, dense.lattice, { algorithm: 'greedy-beam', seconds: 1 })).outcome).toBe(
    'none-found',
  );
});

test.skipIf(lacksShared).each(ALGORITHMS)(
  'an independent checker passes what %s makes of dual-product lattices',
  async (algorithm) => {
    const checker = await import(sharedPath('tools/check.mjs'));
    let wired = 0;
    await fc.assert(
      fc.asyncProperty(anyFunction(5, { minInputs: 3 }), async (fn) => {
        const { layout, lowerBound } = await route(fn, dualProductLattice(isopPair(fn)), {
          algorithm,
          seconds: 0.05,
        });
        if (!layout?.layers.length) return;
        wired++;
        const { cells, layers } = layoutJson(layout, fn.inputs);
        checker.checkLayout(cells, layers);
        expect(verify(layout.lattice, fn).valid).toBe(true);
        expect(layers.length).toBeGreaterThanOrEqual(lowerBound);
      }),
      { numRuns: 30 },
    );
    expect(wired).toBeGreaterThan(15);
  },
);

test('a lattice with constants is only ever mirrored, and its layout reads back from both formats', () =>
  fc.assert(
    fc.asyncProperty(
      anyLattice(3, 5).filter(({ cells }) => cells.includes(0)),
      async (lattice) => {
        const inputs = ['a', 'bus<0>', 'c'];
        const { layout } = await route(functionOfLattice(lattice, inputs), lattice, { seconds: 0.05 });
        fc.pre(layout?.layers.length > 0);
        expect([lattice.cells, upsideDown(lattice).cells]).toContainEqual(layout.lattice.cells);
        expect(readLayoutText(layoutText(layout, inputs), inputs)).toEqual(layout);
        expect(readLayoutJson(JSON.stringify(layoutJson(layout, inputs)), inputs)).toEqual(layout);
        expect(layoutSvg(layout, inputs, 0)).not.toContain('<0>');
      },
    ),
    { numRuns: 40 },
  ));

test('the checker names the net and the site of each kind of fault', () => {
  const verdict = (cells, ...layers) =>
    checkLayout(
      {
        lattice: { rows: 2, cols: 2, cells: Uint8Array.from(cells) },
        layers: layers.map((sites) => Uint8Array.from(sites)),
      },
      ['a', 'b'],
    );
  expect(verdict([2, 4, 2, 4], [2, 4, 2, 4])).toEqual({ valid: true });
  expect(verdict([2, 4, 2, 4], [2, 4, 4, 4])).toMatchObject({ net: 'a', site: { layer: 0, row: 1, col: 0 } });
  expect(verdict([2, 4, 4, 2], [2, 4, 4, 2])).toMatchObject({ valid: false, site: { row: 1 } });
  expect(verdict([2, 2, 4, 4], [2, 2, 4, 4])).toMatchObject({ net: 'b', site: { row: 1 } });
  expect(verdict([2, 2, 4, 4], [2, 2, 4, 4], [4, 0, 4, 0])).toEqual({ valid: true });
});
