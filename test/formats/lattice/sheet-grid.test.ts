import { expect, test } from 'vitest';
import { readFunction } from '../../../src/formats/function/read-functions.js';
import { checkLatticeText } from '../../../src/formats/lattice/check-lattice.js';
import { readLattice, readLatticeAlone } from '../../../src/formats/lattice/read-lattice.js';
import { namedCells } from '../../../src/lattice/lattice.js';
import { refusal } from '../support.js';

const fn = readFunction('a b + !c');
const lines = (text) => text.replaceAll(' / ', '\n');
const cellsOf = (lattice, inputs) => namedCells(lattice, inputs).join(' / ');

test.each([
  ['Lattice for a b + !c / a !c / b !c', 1],
  ['Result;; / ;; / ;a;!c / ;b;!c', 1],
  ['left,right / a,!c / b,!c', 1],
  ['1,a,!c / 2,b,!c', 1],
  ['   0   1 / 0  a  !c / 1  b  !c', 2],
  ['\t0\t1 / 0\ta\t!c / 1\tb\t!c', 2],
  ['"","V1","V2" / "1","a","!c" / "2","b","!c"', 2],
  ['Best,, / index,Column 1,Column 2 / Row 1,a,NOT c / Row 2,b,¬ c', 3],
  ['|   | 0 | 1 | / |--:|:--|:--| / | 0 | `a` | c̄ | / | 1 | **b** | \\!c |', 2],
  ['+---+----+ / | a | !c | / +---+----+ / | b | !c |', 0],
  ["$\\begin{bmatrix} a & \\bar{c} \\\\ b & c' \\end{bmatrix}$", 0],
  [
    '\\begin{tabular}{lll}\\toprule /  & 0 & 1 \\\\ \\midrule / 0 & a & $\\neg c$ \\\\ / 1 & b & !c \\\\ / \\end{tabular}',
    2,
  ],
  ['$a$ $\\bar c$ / $b$ $\\overline{c}$', 0],
  ['[a !c; b !c]', 0],
])('reads %j, with or without its function', (text, warningCount) => {
  const { lattice, warnings = [] } = checkLatticeText(lines(text), fn);
  expect([cellsOf(lattice, fn.inputs), warnings.length]).toEqual(['a,!c / b,!c', warningCount]);
  const alone = readLatticeAlone(lines(text));
  expect(cellsOf(alone.lattice, alone.inputs)).toBe('a,!c / b,!c');
});

test('a subscript finds its input', () => {
  const inputs = ['x_1', 'x[2]'];
  expect(cellsOf(readLattice('x₁ $\\bar{x}_{2}$\nx₂ x̄₁', inputs), inputs)).toBe('x_1,!x[2] / x[2],!x_1');
});

test('a first row of 0 and 1 is a header only if the lattice is right without it, and wrong with it', () => {
  expect(checkLatticeText('0,1\na,!c\nb,!c', fn)).toMatchObject({
    lattice: { rows: 2 },
    warnings: ['Line 1: "0,1" is taken as a header, and passed over.'],
  });
  expect(checkLatticeText('0,1\n1,a', readFunction('a'))).toMatchObject({
    lattice: { rows: 2 },
    warnings: ["The first row, 0 and 1, is read as cells. If it is a data frame's numbering, leave it out."],
  });
  expect(checkLatticeText('0 1\na !c\nb !c', fn).valid).toBe(false);
});

test.each([
  ['d e / a !c / b !c', 'Line 1: "d" is not 0, 1 or a literal.'],
  ['a carry / a !c / b !c', 'Line 1: "carry" is not 0, 1 or a literal.'],
  ['a !c / b !c / d !c', 'Line 3: "d" is not 0, 1 or a literal.'],
  ['col1,col2 / a, / b,', 'Line 1: this header has 2 columns, but the rows have 1.'],
  [',!c / b,!c', 'Line 1: cell 1 is empty.'],
  [',1 / b,!c', 'Line 2: this row has 2 cells, but the first has 1.'],
  ['a !c; b !c', 'Line 1: a ";" here could end a cell or a row.'],
])('does not pass over a mistake in %j', (text, message) =>
  expect(refusal(() => checkLatticeText(lines(text), fn))).toContain(message),
);

test('column headings in any order are a header, and a column of remarks is no switch', () => {
  const { lattice, inputs } = readLatticeAlone(lines('col2,col1 / !c,a / !c,b'));
  expect(cellsOf(lattice, inputs)).toBe('!c,a / !c,b');
  expect(() => readLatticeAlone(lines('col1,col2,Remarks / a,!c,checked / b,!c,checked'))).toThrow(
    /"Remarks" is not headed/,
  );
});
