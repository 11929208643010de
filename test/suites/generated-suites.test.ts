import { expect, test } from 'vitest';
import { readFunction } from '../../src/formats/function/read-functions.js';
import { supportOf } from '../../src/logic/boolean-function.js';
import { isopPair } from '../../src/logic/isop.js';
import { generatedBenchmarks } from '../../src/suites/generated-suites.js';
import {
  publishedHyperterms,
  publishedLattices,
  publishedLayouts,
  publishedLowerBounds,
} from '../../src/suites/published.js';
import { publishedSources } from '../../src/suites/sources.js';
import { shown } from '../formats/support.js';

const benchmarks = generatedBenchmarks();
const byLabel = new Map(
  benchmarks.flatMap(({ benchmark, functions }) =>
    functions.map((fn, index) => [`${benchmark}:${index}`, fn]),
  ),
);

test('labels are distinct, and functions are over their true support', () => {
  expect(new Set(benchmarks.map((each) => each.benchmark)).size).toBe(benchmarks.length);
  for (const fn of byLabel.values()) expect(supportOf(fn)).toHaveLength(fn.inputs.length);
});

test('the symmetric families', () => {
  expect(shown(byLabel.get('parity-3:0'))).toBe('x0 x1 x2: 01101001');
  expect(shown(byLabel.get('majority-3:0'))).toBe('x0 x1 x2: 00010111');
  expect(shown(byLabel.get('1-out-of-2:0'))).toBe('x0 x1: 0111');
});

test('the classes number 2, 3, 6, 22 and 402 on up to 0 to 4 inputs', () => {
  const { functions } = benchmarks.find((each) => each.benchmark === 'np4');
  expect([0, 1, 2, 3, 4].map((n) => functions.filter((fn) => fn.inputs.length <= n).length)).toEqual([
    2, 3, 6, 22, 402,
  ]);
});

test("chains and c17 have the papers' dual-product sizes", () => {
  const claims = publishedLattices().filter(
    (row) => row.algorithm === 'dual-product' && /^(chain|c17)/.test(row.function),
  );
  expect(claims.length).toBeGreaterThanOrEqual(19);
  for (const claim of claims) {
    const { cover, dualCover } = isopPair(byLabel.get(claim.function));
    expect([claim.function, dualCover.length, cover.length]).toEqual([
      claim.function,
      claim.rows,
      claim.cols,
    ]);
  }
});

test("Aksoy and Altun's example has the minterms that they list", () => {
  expect(byLabel.get('examples-aksoy-altun-2020:0')).toEqual(
    readFunction('f(y1, y2, y3, y4) = Σ(2, 5, 7, 10, 12, 13, 14)'),
  );
});

test('published rows are typed, and each cites a known paper', () => {
  expect(publishedLattices()[2]).toMatchObject({
    function: 'alu1:0',
    rows: 2,
    seconds: 0.19,
    maxDelay: null,
    timedOut: false,
    claimedOptimal: true,
  });
  const rows = [publishedLattices, publishedLayouts, publishedLowerBounds, publishedHyperterms].flatMap(
    (read) => read(),
  );
  expect(rows.flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
  expect(new Set(rows.map((row) => row.source))).toEqual(
    new Set(publishedSources().map((source) => source.key)),
  );
});
