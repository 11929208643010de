import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOnAt } from '../../src/lattice/cell.js';
import { andLattices, complementLattice, orLattices, padLattice } from '../../src/lattice/compose.js';
import { factoredLattice } from '../../src/lattice/factored-lattice.js';
import { formulaLattice } from '../../src/lattice/formula-lattice.js';
import { halvedLattice } from '../../src/lattice/halved-lattice.js';
import { filledLattice } from '../../src/lattice/lattice.js';
import { parityLattice } from '../../src/lattice/parity.js';
import { functionOfLattice } from '../../src/lattice/verify.js';
import { createFunction, defaultInputNames, dual } from '../../src/logic/boolean-function.js';
import { isop } from '../../src/logic/isop.js';
import { popCount, tableOf } from '../../src/logic/truth-table.js';
import { verify, viewOf } from '../../src/view/view.js';
import { anyFunction, anyLattice, conducts } from '../support/arbitraries.js';

const tableBy = (lattice, inputCount) => tableOf(inputCount, (m) => conducts(lattice, m));

test('AND, OR, padding and the complement compute what they say', () => {
  const parts = fc.array(anyLattice(3, 4), { maxLength: 3 });
  fc.assert(
    fc.property(parts, fc.array(fc.nat(7), { maxLength: 3 }), anyLattice(3, 5), (lattices, lines, one) => {
      const values = (m) => [
        ...lattices.map((part) => conducts(part, m)),
        ...lines.map((cell) => isOnAt(cell, m)),
      ];
      expect(tableBy(andLattices(lattices, lines), 3)).toEqual(tableOf(3, (m) => !values(m).includes(false)));
      expect(tableBy(orLattices(lattices, lines), 3)).toEqual(tableOf(3, (m) => values(m).includes(true)));
      expect(tableBy(padLattice(one, { rows: 7, cols: 6 }), 3)).toEqual(tableBy(one, 3));
      expect(tableBy(complementLattice(one), 3)).toEqual(tableOf(3, (m) => !conducts(one, m)));
    }),
    { numRuns: 300 },
  );
});

test('shapes that cannot be made are refused', () => {
  expect(() => padLattice(filledLattice(3, 2), { rows: 2, cols: 5 })).toThrow(
    'A 3×2 lattice cannot be padded to 2×5.',
  );
  expect(() => orLattices([filledLattice(2000, 1), filledLattice(1, 2000)])).toThrow(
    'The composed lattice is 2000×2002, past the limit of 1048576 cells.',
  );
});

test('the verifier agrees with a plain flood on nested compositions', () => {
  const nested = (depth) =>
    depth === 0
      ? anyLattice(8, 3)
      : fc
          .tuple(
            fc.constantFrom(andLattices, orLattices),
            fc.array(nested(depth - 1), { minLength: 1, maxLength: 3, size: 'max' }),
            fc.array(fc.noBias(fc.nat(17)), { maxLength: 2 }),
          )
          .map(([join, parts, lines]) => join(parts, lines));
  fc.assert(
    fc.property(fc.oneof(nested(1), nested(2), nested(3)), (lattice) => {
      expect(functionOfLattice(lattice, defaultInputNames(8)).on).toEqual(tableBy(lattice, 8));
    }),
    { numRuns: 400 },
  );
});

test('a lattice too costly to verify is refused before the work starts', () => {
  const lattice = filledLattice(200, 200);
  lattice.cells.set(lattice.cells.map((_, site) => 2 + ((site % 41) % 40)));
  expect(viewOf({ inputs: defaultInputNames(20) }).verificationWork(lattice)).toBe(40_000 * 2 ** 15);
  expect(() => functionOfLattice(lattice, defaultInputNames(20))).toThrow(
    'This 200×200 lattice on 20 inputs is too large to verify: it needs 1310720000 steps, and the limit is 1073741824.',
  );
});

test("a formula's lattice computes the formula", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.record({ kind: fc.constant('input'), input: fc.nat(4) }),
      fc.record({ kind: fc.constant('constant'), value: fc.boolean() }),
      fc.record({ kind: fc.constant('not'), operand: tie('formula') }),
      {
        weight: 4,
        arbitrary: fc.record({
          kind: fc.constantFrom('and', 'or', 'xor'),
          operands: fc.array(tie('formula'), { maxLength: 3 }),
        }),
      },
    ),
  }));
  const value = (node, m) => {
    if (node.kind === 'input') return ((m >> node.input) & 1) === 1;
    if (node.kind === 'constant') return node.value;
    if (node.kind === 'not') return !value(node.operand, m);
    const ones = node.operands.filter((operand) => value(operand, m)).length;
    return { and: ones === node.operands.length, or: ones > 0, xor: ones % 2 === 1 }[node.kind];
  };
  fc.assert(
    fc.property(formula, (root) => {
      expect(tableBy(formulaLattice(root), 5)).toEqual(tableOf(5, (m) => value(root, m)));
    }),
    { numRuns: 300 },
  );
});

test('factoring either cover, and halving, give lattices of the function', () => {
  fc.assert(
    fc.property(anyFunction(7, { minInputs: 4 }), (fn) => {
      for (const lattice of [
        factoredLattice(isop(fn)),
        factoredLattice(isop(dual(fn)), true),
        halvedLattice(fn),
      ])
        expect(verify(lattice, fn)).toEqual({ valid: true });
    }),
  );
});

test.each([1, 2, 3, 4, 5, 6, 7])('the parity of %i inputs takes k×2^(k−1), in either polarity', (count) => {
  for (const remainder of [0, 1]) {
    // Input 0 is unused.
    const fn = createFunction(
      defaultInputNames(count + 1),
      tableOf(count + 1, (m) => popCount(m >> 1) % 2 === remainder),
    );
    const lattice = parityLattice(fn);
    expect([lattice.rows, lattice.cols]).toEqual([count, 2 ** (count - 1)]);
    expect(tableBy(lattice, count + 1)).toEqual(fn.on);
  }
});
