import fc from 'fast-check';
import { expect, test } from 'vitest';
import { criticalPath } from '../../src/lattice/critical-path.js';
import { areaOf, latticeOfRows } from '../../src/lattice/lattice.js';
import { createFunction, defaultInputNames, valueAt } from '../../src/logic/boolean-function.js';
import { leastDegree } from '../../src/logic/least-degree.js';
import { popCount, tableOf } from '../../src/logic/truth-table.js';
import { seededRandom } from '../../src/support/random.js';
import { offerConstructions } from '../../src/synthesis/constructions/constructions.js';
import { memoParameters, resolveParameters } from '../../src/synthesis/parameters.js';
import { synthesisAlgorithm, synthesisAlgorithms } from '../../src/synthesis/registry.js';
import { SynthesisRun } from '../../src/synthesis/synthesis-run.js';
import { synthesize } from '../../src/synthesis/synthesize.js';
import { anyFunction, conducts } from '../support/arbitraries.js';

const functionOf = (count, holds) => createFunction(defaultInputNames(count), tableOf(count, holds));
const xor3 = functionOf(3, (m) => popCount(m) % 2 === 1);
const and2 = functionOf(2, (m) => m === 3);

function constructed(fn, parameters = {}) {
  const run = new SynthesisRun(fn, resolveParameters(parameters));
  offerConstructions(run);
  return run.best;
}

test('the constructions always leave a right lattice, even with no time and the tightest delay limit', () => {
  fc.assert(
    fc.property(anyFunction(7, { minInputs: 0 }), fc.constantFrom(0, 60), (fn, seconds) => {
      const maxDelay = Math.max(1, leastDegree(fn));
      const limited = constructed(fn, { seconds, maxDelay });
      expect(criticalPath(limited).sites.length).toBeLessThanOrEqual(maxDelay);
      for (const lattice of [constructed(fn, { seconds }), limited]) {
        const wrong = tableOf(fn.inputs.length, (m) => valueAt(fn, m) === !conducts(lattice, m));
        expect(wrong.every((word) => word === 0)).toBe(true);
      }
    }),
  );
});

test('functions far past the dual-product still get a lattice, and the rest a refusal', () => {
  const random = seededRandom(1);
  expect(areaOf(constructed(functionOf(20, (m) => popCount(m) % 2 === 1)))).toBeLessThan(2000);
  expect(areaOf(constructed(functionOf(20, (m) => popCount(m) > 10)))).toBeLessThan(100_000);
  expect(
    constructed(
      functionOf(16, () => random() < 0.5),
      { maxDelay: 16 },
    ).rows,
  ).toBeLessThanOrEqual(16);
  expect(() => constructed(functionOf(19, () => random() < 0.5))).toThrow(
    /^The function has \d+ products and its dual \d+\. No construction gives a lattice that has at most 1048576 cells and can be verified quickly\.$/,
  );
}, 60_000);

test('every algorithm gives one switch for a constant', async () => {
  for (const { name } of synthesisAlgorithms) {
    for (const value of [0, 1]) {
      const result = await synthesize(
        functionOf(2, () => value === 1),
        { algorithm: name },
      );
      expect(result).toMatchObject({ lattice: latticeOfRows([[value]]), optimal: true, timedOut: false });
    }
  }
});

test.each([
  [xor3, { seconds: -1 }, 'BAD_INPUT', 'seconds must be a number from 0 to 1000000, but it is -1.'],
  [xor3, { threads: 1.5 }, 'BAD_INPUT', 'threads must be a whole number from 1 to 64, but it is 1.5.'],
  [
    xor3,
    { shape: { rows: 0, cols: 2 } },
    'BAD_INPUT',
    'shape.rows must be a whole number from 1 to 1048576, but it is 0.',
  ],
  [
    xor3,
    { shape: { rows: 2000, cols: 2000 } },
    'LIMIT_EXCEEDED',
    'The requested lattice is 2000×2000, past the limit of 1048576 cells.',
  ],
  [
    xor3,
    { shape: { rows: 3, cols: 3 } },
    'NOT_APPLICABLE',
    'The algorithm "dual-product" does not take a fixed shape. Use "auto".',
  ],
  [
    xor3,
    { maxDelay: 2 },
    'DELAY_TOO_SMALL',
    "No lattice meets a delay limit of 2: the function's least degree is 3.",
  ],
  [
    xor3,
    { maxDelay: 3 },
    'NOT_APPLICABLE',
    'The algorithm "dual-product" gives no lattice that is surely within a delay limit of 3. Use "auto".',
  ],
  [
    and2,
    { algorithm: 'parity' },
    'NOT_APPLICABLE',
    'The parity construction needs the XOR of the inputs, or its complement. This function is neither.',
  ],
  [
    and2,
    { algorithm: 'composition', formula: { kind: 'input', input: 0 } },
    'BAD_INPUT',
    'The formula differs from the function at minterm 1.',
  ],
])('a request that cannot be met says why (%#)', async (fn, options, code, message) => {
  await expect(synthesize(fn, { algorithm: 'dual-product', ...options })).rejects.toMatchObject({
    code,
    message,
  });
});

test('the memo key holds only what changes the result', () => {
  const parameters = resolveParameters({ seconds: 5, maxDelay: 4, moves: null });
  expect(memoParameters(synthesisAlgorithm('dual-product'), parameters)).toEqual({ maxDelay: 4 });
});

test('a fixed shape is answered by a lattice that fits, even when a smaller one does not', () => {
  const run = new SynthesisRun(
    functionOf(2, (m) => m > 0),
    resolveParameters({ shape: { rows: 2, cols: 3 } }),
  );
  run.offer(
    latticeOfRows([
      [2, 4],
      [2, 4],
      [2, 4],
    ]),
  );
  expect([run.fits, run.finished]).toEqual(['unknown', false]);
  expect(
    run.offer(
      latticeOfRows([
        [2, 0, 4],
        [2, 0, 4],
      ]),
    ),
  ).toBe(true);
  expect([run.fits, run.finished, run.best.rows, run.fitting.rows]).toEqual(['yes', true, 3, 2]);
});

test('padding must keep within the delay limit', () => {
  const fits = (rows) => {
    const run = new SynthesisRun(and2, resolveParameters({ shape: { rows, cols: 2 }, maxDelay: 3 }));
    run.offer(latticeOfRows([[2], [4]]));
    return [run.fits, run.fitting?.rows, run.fitting?.cols];
  };
  expect(fits(3)).toEqual(['yes', 3, 2]);
  expect(fits(4)).toEqual(['no', undefined, undefined]);
});

test.each([
  [{ rows: 4, cols: 3 }, undefined, 'no'],
  [{ rows: 2, cols: 9 }, undefined, 'unknown'],
  [{ rows: 3, cols: 3, maxDelay: 4 }, undefined, 'unknown'],
  [{ rows: 3, cols: 3, maxDelay: 4 }, 4, 'no'],
  [{ rows: 3, cols: 3, maxDelay: 4 }, 5, 'unknown'],
  [{ rows: 4, cols: 3, maxDelay: 4 }, 4, 'unknown'],
])('a refutation of %j under the limit %s answers %s for 3×2', (proof, maxDelay, answer) => {
  const parameters = resolveParameters({ shape: { rows: 3, cols: 2 }, maxDelay });
  expect(new SynthesisRun(xor3, parameters, { refuted: [proof] }).fits).toBe(answer);
});
