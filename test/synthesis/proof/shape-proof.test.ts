import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meetsDelay } from '../../../src/lattice/critical-path.js';
import { deadlineIn } from '../../../src/support/deadline.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { Board } from '../../../src/synthesis/proof/board.js';
import { ShapeProof } from '../../../src/synthesis/proof/shape-proof.js';
import { verify, viewOf } from '../../../src/view/view.js';
import { anyFunction } from '../../support/arbitraries.js';
import { plantedLattice } from '../../support/planted.js';
import {
  fourInputClasses,
  fourInputFunction,
  smallShapes,
  someLatticeFits,
} from '../../support/small-lattices.js';

const symmetricClasses = fourInputClasses.filter((members) => members.length <= 96);
const byArea = (a, b) => a.rows * a.cols - b.rows * b.cols;

async function decide(fn, shape, maxDelay) {
  const proof = await ShapeProof.create(viewOf(fn).proofTarget({ maxDelay }), shape);
  const outcome = proof.advance(deadlineIn(600));
  proof.dispose();
  if (outcome.kind === 'found') {
    expect(verify(outcome.lattice, fn).valid).toBe(true);
    expect(meetsDelay(outcome.lattice, maxDelay ?? Number.POSITIVE_INFINITY)).toBe(true);
  }
  return outcome.kind;
}

async function expectAgreement(fn, shape, maxDelay) {
  const expected = someLatticeFits(fn, shape, maxDelay) ? 'found' : 'refuted';
  expect(await decide(fn, shape, maxDelay), JSON.stringify([fn.on, shape, maxDelay])).toBe(expected);
}

test('agrees with exhaustive enumeration on every class of four inputs', async () => {
  const shapes = smallShapes.filter(({ rows, cols }) => rows * cols >= 8);
  for (const [table] of fourInputClasses) {
    for (const shape of shapes) await expectAgreement(fourInputFunction(table), shape);
    await expectAgreement(fourInputFunction(table), shapes[1], 3 + (table % 2));
  }
});

test("agrees with it under don't-cares and delay limits", () =>
  fc.assert(
    fc.asyncProperty(
      anyFunction(4, { minInputs: 4 }),
      fc.constantFrom(...smallShapes),
      fc.constantFrom(undefined, undefined, 2, 3, 4, 5),
      expectAgreement,
    ),
    { numRuns: 500 },
  ));

test("finds a lattice in a lattice's own shape", () =>
  fc.assert(
    fc.asyncProperty(plantedLattice(6, 6, 15), async ({ fn, shape, maxDelay }) => {
      expect(await decide(fn, shape, maxDelay)).toBe('found');
    }),
    { numRuns: 150 },
  ));

// Mirrors and input symmetries must agree on one lattice to keep, which matters most where there are few.
test('finds a lattice for a function with many symmetries, whichever minterm comes first', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const random = seededRandom(seed);
      const [table] = symmetricClasses[randomBelow(random, symmetricClasses.length)];
      const fn = fourInputFunction(table);
      const shape = smallShapes.filter((each) => each.rows > 1 && someLatticeFits(fn, each)).sort(byArea)[0];
      if (!shape) return;
      const board = new Board();
      board.post(shape, { kind: 'minterm', minterm: randomBelow(random, 16).toString(2).padStart(4, '0') });
      const proof = await ShapeProof.create(viewOf(fn).proofTarget(), shape, { board });
      expect(proof.advance(deadlineIn(600)).kind).toBe('found');
      proof.dispose();
    }),
    { numRuns: 300 },
  ));

test('a shape with too many paths has no formula', async () => {
  for (const [rows, cols] of [
    [8, 8],
    [6, 20],
    [1000, 1000],
  ])
    expect(
      await ShapeProof.create(viewOf(fourInputFunction(0x6996)).proofTarget(), { rows, cols }),
    ).toBeNull();
});
