// Each file in cases/ stands for a way in which people write a function or a lattice.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../src/formats/function/read-functions.js';
import { checkLatticeText } from '../../src/formats/lattice/check-lattice.js';
import { decodeText } from '../../src/formats/text.js';
import { namedCells } from '../../src/lattice/lattice.js';
import { packagePath } from '../../src/support/package-path.js';
import { refusal, shown } from './support.js';

const files = readdirSync(packagePath('test/formats/cases'));
const bytesOf = (file) => readFileSync(packagePath('test/formats/cases', file));

const OTHER_FUNCTIONS = {
  'juxtaposed.expr': 'A B S: 01010011',
  'macron-precomposed.expr': 'a b c: 10101011',
  'rows-no-header.csv': 'x0 x1 x2: 11110001',
  'rows-no-header.tt': 'x0 x1 x2: 11110001',
  'subscripts.expr': 'x1 x2 x3: 11110001',
  'word-xnor.expr': 'a b: 1001',
};
const NO_HEADER =
  'The table has no header, so it is read with columns 1 to 3 as its inputs and column 4 as its output. The inputs are named x0, x1, x2.';
const WARNINGS = {
  'juxtaposed.expr': [
    '"SB" is read as the product "S B", and so are other letters side by side. If it is one input, list the inputs, as in f(SB, …) = ….',
  ],
  'letter-v.expr': ['"v" is read as OR. If it is an input, write * on both sides of it.'],
  'rows-no-header.csv': [NO_HEADER],
  'rows-no-header.tt': [NO_HEADER],
  'rows-spreadsheet.csv': ['Line 1: "Exercise 3;;;" is taken as a title or a note, and passed over.'],
  'title-line.expr': ['Line 1: "Carry logic" is taken as a title or a note, and passed over.'],
  'lattice-header.csv': ['Line 1: "col1,col2" is taken as a header, and passed over.'],
  'lattice-index-column.csv': [
    'Line 1: ",0,1" is taken as a header, and passed over.',
    'Column 1, "0, 1", is taken as row numbers, and passed over.',
  ],
};
const UNORDERED =
  "Line 1: these 8 values have no columns of inputs, so their order is ambiguous. If the first is row 0 of a textbook's table, write f(a, b, c) = m(0, 2, 4, 6, 7), or add the columns. If the last is minterm 0, as in ABC, write 0b10101011.";
const REFUSALS = {
  'one-column.txt': UNORDERED,
  'spaced-vector.txt': UNORDERED,
  'two-outputs.blif':
    'Line 4: this table lists several outputs, "y z", but a .names table has one output, its last name. Write a table for each.',
  'exdc-first.blif':
    'Line 4: .exdc comes before the logic that drives "y", and so does the .end on line 7. Put the logic first, then .exdc and its don\'t-cares, then one .end.',
};

test.each(files.filter((file) => !file.startsWith('lattice') && !REFUSALS[file]))(
  '%s reads, with or without its name',
  (file) => {
    for (const fileName of [file, undefined]) {
      const { outputs, warnings } = readFunctions(bytesOf(file), { fileName });
      expect(outputs.map(({ fn }) => shown(fn))).toEqual([OTHER_FUNCTIONS[file] ?? 'a b c: 11110001']);
      expect(warnings).toEqual(WARNINGS[file] ?? []);
    }
  },
);

test.each(Object.entries(REFUSALS))('%s is refused for its true cause', (file, message) => {
  for (const fileName of [file, undefined])
    expect(refusal(() => readFunctions(bytesOf(file), { fileName }))).toBe(message);
});

test.each(files.filter((file) => file.startsWith('lattice')))('%s is valid', (file) => {
  const fn = readFunction('a b + !c');
  const { lattice, warnings } = checkLatticeText(decodeText(bytesOf(file)), fn);
  expect(namedCells(lattice, fn.inputs).join(' / ')).toBe('a,!c / b,!c');
  expect(warnings).toEqual(WARNINGS[file]);
});
