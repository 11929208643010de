// "Optimal" and "does not fit" rest on refutations. Each test knows a lattice that a false one would deny.
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { areaOf, refutationDimacs, synthesize } from '../../src/index.js';
import { tableOf } from '../../src/logic/truth-table.js';
import { SatSolver, withSolver } from '../../src/sat/solver.js';
import { deadlineIn } from '../../src/support/deadline.js';
import { prove } from '../../src/synthesis/proof/prover.js';
import { plant } from '../support/planted.js';
import { fourInputFunction, smallShapes, someLatticeFits } from '../support/small-lattices.js';

const smallShape = (rows, cols) => smallShapes.find((shape) => shape.rows === rows && shape.cols === cols);

/** Nothing that the run says may deny a lattice of this shape, on which no delay limit is set. */
function expectAllowed({ refuted, lowerBound, optimal, lattice }, { rows, cols }) {
  const general = refuted.filter(({ maxDelay }) => maxDelay === undefined);
  expect(general.filter((proof) => proof.rows >= rows && proof.cols >= cols)).toEqual([]);
  if (lowerBound.maxDelay !== undefined) return;
  expect(lowerBound.area).toBeLessThanOrEqual(rows * cols);
  if (optimal) expect(areaOf(lattice)).toBeLessThanOrEqual(rows * cols);
}

describe.each([
  ['runs out of time', false],
  ['runs out of memory', true],
])('a solver that %s', (_, exhausted) => {
  // It fits 3×3 and nothing smaller. The constructions are larger, and the bounds without search are lower.
  const fn = fourInputFunction(0x036e);

  /** Makes the solvers of this thread give up on their first calls. */
  function giveUp(calls) {
    const { solve } = SatSolver.prototype;
    const spy = vi.spyOn(SatSolver.prototype, 'solve').mockImplementation(function (...args) {
      if (spy.mock.calls.length > calls) return solve.apply(this, args);
      this.exhausted = exhausted;
      return 'unknown';
    });
    onTestFinished(() => spy.mockRestore());
    return spy;
  }

  test('refutes nothing in exact', async () => {
    const spy = giveUp(50);
    const refutedAfter = [];
    const onEvent = ({ kind }) => kind === 'refutation' && refutedAfter.push(spy.mock.calls.length);
    const result = await synthesize(fn, { algorithm: 'exact', seconds: 100, onEvent });
    expect(spy).toHaveBeenCalled();
    expect(refutedAfter.filter((calls) => calls <= 50)).toEqual([]);
    expectAllowed(result, smallShape(3, 3));
    expect(result).toMatchObject({ optimal: !exhausted, timedOut: exhausted });
  });

  test.each([[undefined], [smallShape(3, 3)]])(
    'refutes nothing in the prover, for the shape %o',
    async (shape) => {
      const spy = giveUp(exhausted ? Number.POSITIVE_INFINITY : 50);
      const [early, kinds] = [[], new Set()];
      const report = ({ kind }) => {
        kinds.add(kind);
        if (spy.mock.calls.length > 0 && (exhausted || spy.mock.calls.length <= 50)) early.push(kind);
      };
      await prove({ fn, limits: { shape }, deadline: deadlineIn(100) }, { report });
      expect(spy).toHaveBeenCalled();
      expect(early).toEqual([]);
      expect(kinds.has('lattice')).toBe(!exhausted);
    },
  );
});

test.each([
  ['too hard for the time', { rows: 6, cols: 6 }],
  ['too large to try', { rows: 12, cols: 12 }],
])('auto does not deny a shape that is %s', async (_, shape) => {
  const { fn } = plant(shape, 12, 600);
  const result = await synthesize(fn, { shape, threads: 2, seconds: 2 });
  expect(result.fits).not.toBe('no');
  expectAllowed(result, shape);
});

test('the prover leaves open a shape that is too large for a formula', async () => {
  const shape = { rows: 20, cols: 20 };
  const kinds = [];
  await prove(
    { fn: plant(shape, 12, 100).fn, limits: { shape }, deadline: deadlineIn(1) },
    { report: ({ kind }) => kinds.push(kind) },
  );
  expect(kinds).not.toContain('refutation');
});

test.each(['exact-restricted', 'janus', 'phaedra', 'troades', 'medea', 'sisyphus'])(
  'the restricted model of %s refutes nothing',
  async (algorithm) => {
    const result = await synthesize(fourInputFunction(0x036e), { algorithm, seconds: 0.5 });
    expect(result.refuted).toEqual([]);
    expectAllowed(result, smallShape(3, 3));
  },
);

// One switch more on the critical path, and each fits. Some need SAT for the proof, and some only counting.
test.each([
  [0x0357, 3, 2, 3],
  [0x0117, 3, 2, 3],
  [0x006f, 3, 3, 3],
  [0x036e, 3, 3, 4],
  [0x0357, 4, 2, 4],
])(
  'a proof that %i misses %i×%i with a delay of %i holds for that limit only',
  async (table, rows, cols, maxDelay) => {
    const [fn, shape] = [fourInputFunction(table), smallShape(rows, cols)];
    expect([maxDelay, maxDelay + 1].map((limit) => someLatticeFits(fn, shape, limit))).toEqual([false, true]);
    const limited = await synthesize(fn, { shape, maxDelay, seconds: 100 });
    expect(limited.fits).toBe('no');
    expectAllowed(limited, shape);
    for (const looser of [maxDelay + 1, undefined]) {
      const { fits } = await synthesize(fn, {
        shape,
        maxDelay: looser,
        refuted: limited.refuted,
        seconds: 100,
      });
      expect(fits).toBe('yes');
    }
  },
);

test('a bound that a delay limit raised says so', async () => {
  const fn = fourInputFunction(0x0117);
  const limited = await synthesize(fn, { maxDelay: 3, seconds: 100 });
  expect(limited).toMatchObject({ optimal: true, lowerBound: { maxDelay: 3 } });
  expectAllowed(limited, smallShape(3, 2));
  const free = await synthesize(fn, { refuted: limited.refuted, seconds: 100 });
  expect([areaOf(free.lattice), free.optimal]).toEqual([6, true]);
});

const isSatisfiable = (dimacs) =>
  withSolver((solver) => {
    for (const line of dimacs.split('\n'))
      if (/^-?\d/.test(line)) solver.addClause(line.trim().split(/\s+/).slice(0, -1).map(Number));
    return solver.solve() === 'sat';
  });

// Through the formula, since in a run the search would find these lattices before the prover lost them.
test("no lattice is lost to a symmetry of the on-set, or of the off-set, that the don't-cares spoil", () => {
  const byCount = (values) =>
    tableOf(4, (minterm) => (values >> minterm.toString(2).replaceAll('0', '').length) & 1)[0];
  const shapes = smallShapes.filter((shape) => areaOf(shape) <= 6);
  return fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.record({ values: fc.nat(31), others: fc.nat(0xffff), isOn: fc.boolean() })),
      async ({ values, others, isOn }) => {
        const symmetric = byCount(values);
        const fn = fourInputFunction(isOn ? symmetric : others & ~symmetric, symmetric | others);
        for (const shape of shapes.filter((shape) => someLatticeFits(fn, shape)).slice(0, 2))
          expect(await isSatisfiable(refutationDimacs(fn, shape))).toBe(true);
      },
    ),
    { numRuns: 200 },
  );
});
