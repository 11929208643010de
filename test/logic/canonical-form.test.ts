import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOnAt } from '../../src/lattice/cell.js';
import { createFunction, defaultInputNames } from '../../src/logic/boolean-function.js';
import { canonicalForm } from '../../src/logic/canonical-form.js';
import { fingerprint } from '../../src/logic/fingerprint.js';
import { getBit, popCount, tableOf } from '../../src/logic/truth-table.js';
import { seededRandom } from '../../src/support/random.js';
import { anyFunction } from '../support/arbitraries.js';

/** The function whose input i is driven by `cells[i]`. */
function substituted(fn, cells) {
  const source = (m) => cells.reduce((sum, cell, input) => sum | (isOnAt(cell, m) << input), 0);
  const move = (table) => tableOf(cells.length, (m) => getBit(table, source(m)));
  return createFunction(defaultInputNames(cells.length), move(fn.on), move(fn.care));
}

function scrambled(fn, seed) {
  const random = seededRandom(seed);
  const keyed = fn.inputs.map((_, input) => [random(), 2 + 2 * input + (random() < 0.5)]);
  return substituted(
    fn,
    keyed.sort((a, b) => a[0] - b[0]).map(([, cell]) => cell),
  );
}

const classOf = (fn) => fingerprint(canonicalForm(fn).fn);

test('the four-input functions fall into 402 classes', () => {
  const classes = new Set();
  for (let on = 0; on < 65536; on++)
    classes.add(canonicalForm(createFunction(defaultInputNames(4), Uint32Array.of(on))).fn.on[0]);
  expect(classes.size).toBe(402);
}, 120_000);

test('the substitutions lead to the representative and back, and a scrambled copy matches', () => {
  fc.assert(
    fc.property(anyFunction(8, { minInputs: 0 }), fc.nat(), (fn, seed) => {
      const form = canonicalForm(fn);
      expect(substituted(fn, form.toCanonical)).toEqual(form.fn);
      expect(substituted(form.fn, form.fromCanonical)).toEqual(fn);
      expect(classOf(scrambled(fn, seed))).toBe(classOf(fn));
    }),
  );
});

test.each([
  ['parity', (m) => popCount(m) % 2 === 1],
  ['a symmetric band', (m) => popCount(m) >= 4 && popCount(m) <= 8],
  ['a chain', (m) => (m & (m >> 1)) !== 0],
  ['disjoint products', (m) => (m & (m >> 4) & (m >> 8)) !== 0],
  ['the inner product', (m) => popCount(m & (m >> 6)) % 2 === 1],
  ['a sum bit', (m) => (((m & 63) + (m >> 6)) & 32) !== 0],
  ['equality', (m) => (m & 63) === m >> 6],
  ['a multiplexer', (m) => ((m >> (3 + (m & 7))) & 1) === 1],
])('scrambled copies of %s on 12 inputs match', (_, holds) => {
  const fn = createFunction(defaultInputNames(12), tableOf(12, holds));
  for (let seed = 0; seed < 4; seed++) expect(classOf(scrambled(fn, seed))).toBe(classOf(fn));
});

test('a fingerprint ignores names, and tells apart input counts and care sets', () => {
  const of = (inputs, on, care) =>
    fingerprint(createFunction(inputs, Uint32Array.of(on), Uint32Array.of(care)));
  expect(of(['a'], 2, 3)).toMatch(/^[0-9a-f]{64}$/);
  expect(of(['a'], 2, 3)).toBe(of(['b'], 2, 3));
  expect(new Set([of(['a'], 2, 3), of(['a', 'b'], 2, 3), of(['a'], 2, 2), of(['a'], 1, 3)]).size).toBe(4);
});
