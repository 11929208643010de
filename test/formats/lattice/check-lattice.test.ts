import { expect, test } from 'vitest';
import { readFunction } from '../../../src/formats/function/read-functions.js';
import { checkLatticeText } from '../../../src/formats/lattice/check-lattice.js';
import { readLattice, readLatticeAlone } from '../../../src/formats/lattice/read-lattice.js';
import { namedCells } from '../../../src/lattice/lattice.js';
import { refusal } from '../support.js';

const inputs = ['a', 'b'];

test.each([
  'a !b\n1 0',
  '\ufeff# note\r\n a\t~b \r\n\r\nTrue\tFALSE\r\n',
  'sep=;\na;-b;\n1;0;\n;;',
  '"a", "¬b"\r"1", "0"',
  "a b'\n1 0",
  'a,!b\n1.0,0.0',
  'a,!b\n1.00E+00,0E+00',
  'a !b\n!false ~1',
  '```json\n// best so far\n{"cells": [["a","!b"],[1,0]]}\n```',
  '[["a","!b"],[1,false]]',
  "['a', '~b']\n[True, False]",
  "[['a' '~b']\n ['1' '0']]",
  '\ufeff{"cells": [["a","!b"],["1","0"]], "optimal": true}',
])('reads %j', (text) => {
  const expected = [
    ['a', '!b'],
    ['1', '0'],
  ];
  expect(namedCells(readLattice(text, inputs), inputs)).toEqual(expected);
  const alone = readLatticeAlone(text);
  expect(namedCells(alone.lattice, alone.inputs)).toEqual(expected);
});

test.each([
  ['a b\na', 'Line 2: this row has 1 cell, but the first has 2.'],
  ['a,,b', 'Line 1: cell 2 is empty. Write 0 for a switch that is always off.'],
  ['a\n\nc', 'Line 3: "c" is not 0, 1 or a literal. The inputs are a, b.'],
  ['-1', 'Line 1: "-1" is not 0, 1 or a literal. The inputs are a, b.'],
  ['a\n#NAME?', 'Line 2: a spreadsheet turned a cell into #NAME?. Write negation there as !a, not -a.'],
  ['a,b\n#N/A,b\nb,a', 'Line 2: a spreadsheet turned a cell into #N/A.'],
  ['a,#DIV/0!', 'Line 1: a spreadsheet turned a cell into #DIV/0!.'],
  ['c,d\na,b', 'Line 1: "c" is not 0, 1 or a literal. The inputs are a, b.'],
  ['{"cells": [["a"], ["a", "b"]]}', 'Row 2: this row has 2 cells, but the first has 1.'],
  ['[[], ["a"]]', 'Line 1: this row has 1 cell, but the first has 0.'],
  ['[["a"]', 'Line 1: a "[" is never closed.'],
  ['[]', 'The lattice has no cells.'],
  ['[["a"], []]', 'Line 1: this row has 0 cells, but the first has 1.'],
  ['{"cells": null}', 'The JSON object needs "cells": a list of rows, each a list of cells.'],
  [`${'a '.repeat(1025)}\n`.repeat(1024), 'Too many cells: the limit is 1048576.'],
])('refuses case %#', (text, message) => expect(refusal(() => readLattice(text, inputs))).toBe(message));

test("a wrong lattice gets a counterexample in its writer's names", () => {
  expect(
    checkLatticeText('p r', readFunction('a c'), {
      declaredInputs: ['a', 'b', 'c'],
      inputNames: ['p', 'q', 'r'],
    }),
  ).toEqual({
    valid: false,
    message:
      'At p=1 r=0 the function is 0, but a path joins top and bottom. The lattice would be right transposed: swap its rows and columns.',
    counterexample: [
      { input: 'p', value: true },
      { input: 'r', value: false },
    ],
    expected: false,
    cells: [['p', 'r']],
  });
});

test.each([1, 6, 20])('an idle input is checked at both values, beside %i others', (count) => {
  const names = Array.from({ length: count }, (_, at) => `x${at}`);
  const fn = readFunction(names.join(' '));
  const options = { declaredInputs: ['idle', ...names] };
  const body = names.map((name) => `${name} ${name}`).join('\n');
  const { lattice } = checkLatticeText(`${body}\nidle !idle`, fn, options);
  expect(namedCells(lattice, names).at(-1)).toEqual(['0', '1']);
  expect(checkLatticeText(`${body}\n!idle 0`, fn, options).counterexample[0]).toEqual({
    input: 'idle',
    value: true,
  });
});

test('refuses unfit input names', () => {
  const withNames = (inputNames) => refusal(() => checkLatticeText('1', readFunction('a b'), { inputNames }));
  expect(withNames(['p'])).toBe('Give 2 input names, one for each column, not 1.');
  expect(withNames(['p', 'p'])).toBe(
    '"p" cannot name an input: names are distinct words, other than 0 and 1, with no # and no leading !.',
  );
});
