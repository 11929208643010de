import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkLayout,
  functionOfLattice,
  readLattice,
  readLatticeAlone,
  route,
  verify,
} from '../../src/index.js';
import { combLayout } from '../../src/layout/stretch/comb-layout.js';
import { isStretchOf, latticeOfLines, repeatsIn } from '../../src/layout/stretch/lines.js';
import { defaultInputNames } from '../../src/logic/boolean-function.js';
import { anyLattice } from '../support/arbitraries.js';

test('the comb wires any lattice, and keeps its function', () => {
  const inputs = defaultInputNames(4);
  fc.assert(
    fc.property(anyLattice(4, 5, 5), (lattice) => {
      const layout = combLayout(lattice);
      expect(checkLayout(layout, inputs)).toEqual({ valid: true });
      expect(verify(layout.lattice, functionOfLattice(lattice, inputs)).valid).toBe(true);
    }),
    { seed: 1 },
  );
});

test('a copy has lines repeated, and nothing else changed', () => {
  const isCopy = (text) =>
    isStretchOf(readLattice('a b\nb c', ['a', 'b', 'c']), readLattice(text, ['a', 'b', 'c']));
  expect(['a b\nb c', 'a a b\nb b c\nb b c'].map(isCopy)).toEqual([true, true]);
  expect(['a b a\nb c b', 'a a b\nb c c', 'b c\na b', 'a b'].map(isCopy)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

function routed(text, options) {
  const { lattice, inputs } = readLatticeAlone(text);
  return route(functionOfLattice(lattice, inputs), lattice, { seconds: 120, ...options });
}

// Figure 7 of Bernasconi et al.
const LATIN_SQUARE = 'a b c\nb c a\nc a b';

test('a lattice with no layout gets a copy with one line repeated', async () => {
  const { lattice, inputs } = readLatticeAlone(LATIN_SQUARE);
  const { outcome, layout, stretched } = await routed(LATIN_SQUARE, { stretch: true });
  expect({ outcome, layout }).toEqual({ outcome: 'impossible', layout: null });
  expect([...repeatsIn(stretched.lines.rows), ...repeatsIn(stretched.lines.cols)]).toHaveLength(1);
  expect(stretched.layout.lattice).toEqual(latticeOfLines(lattice, stretched.lines));
  expect(checkLayout(stretched.layout, inputs)).toEqual({ valid: true });
});

test('no copy is made unless it is asked for and needed', async () => {
  expect(await routed(LATIN_SQUARE)).not.toHaveProperty('stretched');
  expect(await routed('a b\na c', { stretch: true, firstOnly: true })).not.toHaveProperty('stretched');
});
