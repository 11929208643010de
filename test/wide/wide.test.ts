import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyFunctionOfLattice,
  areaOf,
  checkLatticeText,
  checkLayout,
  conductingPath,
  coversOf,
  criticalPath,
  fingerprintOf,
  isWide,
  leastDegree,
  padLattice,
  readAnyFunction,
  readFunction,
  readFunctions,
  route,
  synthesize,
  verify,
  writeLattice,
} from '../../src/index.js';
import { neededLiterals } from '../../src/lattice/bound-facts.js';
import { cellsOfCube } from '../../src/lattice/cell.js';
import { buildLattice } from '../../src/lattice/lattice.js';
import { functionOfLattice } from '../../src/lattice/verify.js';
import {
  complement,
  constantValue,
  createFunction,
  defaultInputNames,
  supportOf,
  valueAt,
} from '../../src/logic/boolean-function.js';
import { tableOf } from '../../src/logic/truth-table.js';
import { seededRandom } from '../../src/support/random.js';
import { Searcher } from '../../src/synthesis/search/searcher.js';
import { viewOf } from '../../src/view/view.js';
import { areEqual } from '../../src/wide/input-solver.js';
import { trueSupport, wideFunction } from '../../src/wide/true-support.js';
import { joined, multiplierBit, names, pairs } from '../support/wide-functions.js';

const isSame = (a, b) => areEqual(viewOf(a).cone(), viewOf(b).cone());

const INPUTS = 6;
const SETTINGS = { seed: 16, numRuns: 150 };
const minterms = [...Array(2 ** INPUTS).keys()];

/** Few enough inputs for a table to be the reference. */
function circuitOf(fn) {
  const sumWhere = (holds) => ({
    kind: 'or',
    products: minterms
      .filter(holds)
      .map((minterm) => fn.inputs.map((_, input) => 2 * input + 1 - ((minterm >> input) & 1))),
  });
  const gates = [
    sumWhere((minterm) => valueAt(fn, minterm) === true),
    sumWhere((minterm) => valueAt(fn, minterm) !== null),
  ];
  return { inputCount: INPUTS, gates, on: 2 * INPUTS, care: 2 * INPUTS + 2 };
}

const cases = fc
  .record({
    rows: fc.integer({ min: 1, max: 6 }),
    cols: fc.integer({ min: 1, max: 6 }),
    seed: fc.nat(),
    flips: fc.nat(1),
    free: fc.constantFrom(0, 0.3),
  })
  .map(({ rows, cols, seed, flips, free }) => {
    const random = seededRandom(seed);
    const lattice = buildLattice(rows, cols, () => Math.floor(random() * (2 * INPUTS + 2)));
    const own = functionOfLattice(lattice, defaultInputNames(INPUTS));
    const flipped = flips ? Math.floor(random() * 2 ** INPUTS) : -1;
    const fn = createFunction(
      own.inputs,
      tableOf(INPUTS, (minterm) => valueAt(own, minterm) !== (minterm === flipped)),
      tableOf(INPUTS, () => random() >= free),
    );
    return { lattice, fn, wide: wideFunction(fn.inputs, circuitOf(fn)) };
  });

test('SAT gives the verdict that the table does, and the true support', () => {
  fc.assert(
    fc.property(cases, ({ lattice, fn, wide }) => {
      expect(verify(lattice, wide)).toEqual(
        Object.fromEntries(
          Object.entries(verify(lattice, fn)).map(([key, value]) => [
            key,
            key === 'counterexample' ? BigInt(value) : value,
          ]),
        ),
      );
      expect(trueSupport(circuitOf(fn), INPUTS)).toEqual(supportOf(fn));
    }),
    SETTINGS,
  );
});

test('covers are irredundant sums of primes, and bounds never pass the exact ones', () => {
  fc.assert(
    fc.property(cases, ({ fn, wide }) => {
      fc.pre(constantValue(fn) === null && supportOf(fn).length === INPUTS);
      const { cover, dualCover } = coversOf(wide);
      const holds = (product, minterm) =>
        product.every((signal) => ((minterm >> (signal >> 1)) & 1) !== (signal & 1));
      const covers = (products) =>
        minterms.every((minterm) =>
          [null, products.some((product) => holds(product, minterm))].includes(valueAt(fn, minterm)),
        );
      expect(covers(cover)).toBe(true);
      for (const [at, product] of cover.entries()) {
        expect(covers(cover.toSpliced(at, 1))).toBe(false);
        for (const dropped of product.keys())
          expect(covers(cover.with(at, product.toSpliced(dropped, 1)))).toBe(false);
        for (const clause of dualCover)
          expect(cellsOfCube(clause).some((cell) => cellsOfCube(product).includes(cell))).toBe(true);
      }
      const facts = viewOf(wide).boundFacts();
      expect(facts.conducting.degree).toBeLessThanOrEqual(leastDegree(fn));
      expect(facts.blocking.degree).toBeLessThanOrEqual(leastDegree(complement(fn)));
      expect(facts.literals).toBeLessThanOrEqual(neededLiterals(fn).length);
    }),
    { ...SETTINGS, numRuns: 60 },
  );
});

test('the prover finds the same optimum from a circuit as from a table', async () => {
  const fn = readFunction('a b + c !d + !a e f');
  const [exact, bySat] = await Promise.all(
    [fn, wideFunction(fn.inputs, circuitOf(fn))].map((each) => synthesize(each, { seconds: 30, threads: 1 })),
  );
  expect([bySat.optimal, areaOf(bySat.lattice)]).toEqual([true, areaOf(exact.lattice)]);
});

test('a lattice that is wrong on one input in 2^40 is rejected, at that input', () => {
  const fn = readAnyFunction(
    `${joined(40, '&')} | ${names(40)
      .map((name) => `!${name}`)
      .join(' & ')}`,
  );
  const check = checkLatticeText(names(40).join('\n'), fn);
  expect(check).toMatchObject({
    valid: false,
    expected: true,
    counterexample: names(40).map((input) => ({ input, value: false })),
  });
  expect(
    checkLatticeText(
      names(40)
        .map((name) => `${name} 0 !${name}`)
        .join('\n'),
      fn,
    ).valid,
  ).toBe(true);
});

test('a check that runs out of time is unknown', () => {
  const fn = readAnyFunction(pairs(12));
  expect(() =>
    verify(
      buildLattice(1, 1, () => 2),
      fn,
      0,
    ),
  ).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED', details: { verdict: 'unknown' } }));
});

test('only the readers that say so give a circuit, and a wide description of a narrow function is a table', () => {
  expect(readFunctions(pairs(11)).outputs[0]).toMatchObject({
    fn: null,
    problem: expect.stringMatching(/22 inputs, past the limit of 20/),
  });
  expect(isWide(readAnyFunction(pairs(63)))).toBe(true);
  expect(() => readAnyFunction(pairs(64))).toThrow(/inputs, past the limit of 126/);
  expect(readAnyFunction(`a ^ (${joined(30, '&')}) ^ (${joined(30, '&')})`)).toEqual(readFunction('a'));
});

test('two circuits of one function have one fingerprint, and SAT tells them from a lookalike', () => {
  const [sum, product] = [`${pairs(11)} | x0 & x1 & x2`, pairs(11)].map((text) => readAnyFunction(text));
  const nearly = readAnyFunction(
    `${pairs(11)} | ${names(22)
      .map((name, at) => (at % 4 === 0 || at % 4 === 3 ? name : `!${name}`))
      .join(' & ')}`,
  );
  expect([fingerprintOf(sum), fingerprintOf(nearly)]).toEqual([
    fingerprintOf(product),
    fingerprintOf(product),
  ]);
  expect([isSame(sum, product), isSame(nearly, product)]).toEqual([true, false]);
});

test.each([
  ['a product of 126', joined(126, '&'), 126],
  ['a parity', joined(24, '^'), 2500],
  ['a sum with more than 48 literals', pairs(50), 198],
])('%s gets a lattice that reads back as itself', async (_, text, most) => {
  const fn = readAnyFunction(text);
  const { lattice, lowerBound } = await synthesize(fn, { seconds: 0.5, threads: 1 });
  expect(areaOf(lattice)).toBeLessThanOrEqual(most);
  expect(lowerBound.area).toBeGreaterThanOrEqual(fn.inputs.length);
  expect(isSame(anyFunctionOfLattice(lattice, fn.inputs), fn)).toBe(true);
});

test('the search shrinks a lattice past 64 inputs, and keeps to a delay limit', async () => {
  const fn = readAnyFunction(`${joined(66, '|')} | a b c + b c d + a c !d + d e f + !a !d f + !b e !f`);
  const search = async (options) => (await synthesize(fn, { threads: 1, ...options })).lattice;
  const start = padLattice(await search({ moves: 0 }), { rows: 3, cols: 90 });
  const searcher = new Searcher({
    specification: viewOf(fn).specification(),
    start,
    seed: 1,
    isOpen: () => true,
  });
  while (searcher.best.cols > 75 && searcher.moves < 3e6) searcher.takeTurn(1e9);
  expect([areaOf(searcher.best) <= 3 * 75, verify(searcher.best, fn).valid]).toEqual([true, true]);
  const limited = await synthesize(readAnyFunction(pairs(30)), { threads: 1, maxDelay: 3, moves: 50_000 });
  expect(criticalPath(limited.lattice).sites.length).toBeLessThanOrEqual(3);
});

test('what needs a table, or too long a cover, is refused', async () => {
  const fn = readAnyFunction(pairs(20));
  for (const algorithm of ['exact', 'janus', 'medea', 'sisyphus', 'troades', 'symmetric', 'parity'])
    await expect(synthesize(fn, { algorithm, seconds: 1 })).rejects.toMatchObject({ code: 'NOT_APPLICABLE' });
  await expect(synthesize(fn, { algorithm: 'dual-product' })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
  await expect(synthesize(fn, { maxDelay: 1 })).rejects.toMatchObject({ code: 'DELAY_TOO_SMALL' });
  await expect(synthesize(readAnyFunction(multiplierBit(16)), { seconds: 2 })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
});

test('a wide function is wired, and simulated past input 32', async () => {
  const fn = readAnyFunction(pairs(18));
  const { layout } = await synthesize(fn, { objective: 'volume', seconds: 1.5 });
  expect([verify(layout.lattice, fn).valid, checkLayout(layout, fn.inputs).valid]).toEqual([true, true]);
  expect((await route(fn, layout.lattice, { seconds: 5, firstOnly: true, stretch: true })).outcome).not.toBe(
    'impossible',
  );
  expect([3n << 34n, 3n << 33n].map((minterm) => conductingPath(layout.lattice, minterm) !== null)).toEqual([
    true,
    false,
  ]);
  expect(writeLattice(layout.lattice, fn.inputs, 'spice', { minterms: [1n << 35n] })).toMatch(
    /vin3 in3 0 pwl\(0 0\)[\s\S]*vin35 in35 0 pwl\(0 1.2\)/,
  );
});
