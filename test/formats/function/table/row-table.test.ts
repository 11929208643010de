import { expect, test } from 'vitest';
import { readFunctions } from '../../../../src/formats/function/read-functions.js';
import { createFunction, shrinkToSupport } from '../../../../src/logic/boolean-function.js';
import { tableOf } from '../../../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../../../src/support/random.js';
import { refusal, shown } from '../../support.js';

const lines = (text) => text.replaceAll(' / ', '\n');
const read = (text) => {
  const { outputs, warnings } = readFunctions(lines(text));
  return { functions: outputs.map(({ fn }) => shown(fn)).join(' | '), warnings: warnings.join('\n') };
};

/** Each joins a row's number, inputs and outputs. A rule line follows the header. */
const LAYOUTS = [
  { row: (parts) => parts.flat().join(' ') },
  { row: (parts) => parts.flat().join('\t') },
  { row: (parts) => parts.flat().join(',') },
  { row: (parts) => `;${parts.map((part) => part.join(';')).join(';;')};` },
  {
    row: (parts) =>
      parts
        .flat()
        .map((cell) => `"${cell}"`)
        .join(', '),
  },
  { row: (parts) => parts.map((part) => part.join('  ')).join(' | '), rule: '------+---' },
  { row: (parts) => `| ${parts.flat().join(' | ')} |`, rule: '|:-:|---|' },
  { row: (parts) => `│ ${parts.map((part) => part.join(' │ ')).join(' ║ ')} │`, rule: '├──┼──┤' },
  {
    row: (parts) =>
      `${parts
        .flat()
        .map((cell) => `$${cell}$`)
        .join(' & ')} \\\\`,
    rule: '\\hline',
  },
];
const SPELLINGS = ['0 1 -', '0 1 X', 'F T x', 'FALSE TRUE X', 'False True -', 'L H X', '0.0 1.0 x', 'N Y -'];
const NAMES = [
  'a b c d e|y z',
  'x y z w v|f g',
  'A B Cin D E|S Cout',
  'x4 x3 x2 x1 x0|f1 f0',
  't h l n d|out q',
];

test('a random table reads the same in any layout, spelling and order of rows', () => {
  const random = seededRandom(14);
  const pick = (list) => list[randomBelow(random, list.length)];
  for (let trial = 0; trial < 400; trial++) {
    const [{ row, rule }, spelling] = [pick(LAYOUTS), pick(SPELLINGS).split(' ')];
    const [allInputs, allOutputs] = pick(NAMES)
      .split('|')
      .map((names) => names.split(' '));
    const [inputs, outputs] = [
      allInputs.slice(0, 2 + randomBelow(random, 4)),
      allOutputs.slice(0, pick([1, 2])),
    ];
    const minterms = [...Array(2 ** inputs.length).keys()];
    // Each output takes both values, and may have don't-cares.
    const values = outputs.map(() => minterms.map((m) => (m < 2 ? m : pick([0, 1, 0, 1, 0, 1, 2]))));
    const [hasHeader, isNumbered] = [random() < 0.8, random() < 0.3];
    const order =
      random() < 0.5
        ? minterms
        : minterms
            .map((m) => [random(), m])
            .sort()
            .map(([, m]) => m);
    const text = [
      ...(random() < 0.3 ? [pick(['Truth table', 'Exercise 3', 'Table 1: the carry of a stage']), ''] : []),
      ...(hasHeader ? [row([...(isNumbered ? [['Row']] : []), inputs, outputs]), rule ?? ''] : []),
      ...order.map((m) =>
        row([
          ...(isNumbered ? [[m]] : []),
          inputs.map((_, bit) => spelling[(m >> bit) & 1]),
          values.map((each) => spelling[each[m]]),
        ]),
      ),
    ].join(pick(['\n', '\r\n']));
    const names = hasHeader ? inputs : inputs.map((_, bit) => `x${bit}`);
    const expected = values.map((each) => {
      const [on, care] = [(m) => each[m] === 1, (m) => each[m] < 2].map((holds) =>
        tableOf(names.length, holds),
      );
      return shown(shrinkToSupport(createFunction(names, on, care)));
    });
    let actual;
    expect(
      refusal(() => {
        actual = read(text).functions;
      }) ?? actual,
      text,
    ).toBe(expected.join(' | '));
  }
});

test.each([
  ['ab y / 00 0 / 01 1 / 10 0 / 11 0', 'a b: 0010'],
  ['A[1..0] | y / 00 | 0 / 01 | 1 / 1- | 0', 'A[1] A[0]: 0010'],
  ['a b -> y / 0 0 -> 0 / 0 1 -> 1 / 1 x -> 0', 'a b: 0010'],
  ['a b / 0 0 : 0 / 0 1 : 1 / 1 0 : 0 / 1 1 : 0', 'a b: 0010'],
  ['a b not a and b / 0 0 0 / 0 1 1 / 1 0 0 / 1 1 0', 'a b: 0010'],
  ['x₁,x₂,f(x₁,x₂) / 0,0,0 / 0,1,1 / 1,0,0 / 1,1,0', 'x1 x2: 0010'],
  ['a;b;y / 0,00;X;0,00 / 1,00;X;1,00', 'a: 01'],
  ['enable\tb\ty / 0\t\t0\t0 / 0\t\t1\t1 / 1\t\t0\t0 / 1\t\t1\t0', 'enable b: 0010'],
  ['a b sum carry / 0 0 0 0 / 0 1 1 0 / 1 0 1 0 / 1 1 0 1', 'a b: 0110 | a b: 0001'],
])('reads %j without a warning', (text, functions) =>
  expect(read(text)).toEqual({ functions, warnings: '' }),
);

test.each([
  [
    'a b y / 0 1 1 / 1 0 1',
    'a b: 0110',
    '2 of the 4 rows are missing, such as a=0 b=0. Missing rows are taken as 0.',
  ],
  ['a b y / 1 1 0', 'a b: 1110', 'Missing rows are taken as 1, since no listed row is 1.'],
  ['a b c y / 0 0 1 1 / 0 1 0 1 / 1 0 0 1 / 1 1 1 1', 'a b c: 01101001', '4 of the 8 rows are missing'],
  [
    'a b | p q / 0 0 | 1 0 / 0 1 | 0 1 / 1 0 | 0 1',
    'a b: 1000 | a b: 0110',
    '1 of the 4 rows is missing: a=1 b=1.',
  ],
  ['Inputs,,Outputs, / p,r,t,v / 0,0,1,0 / 0,1,0,1 / 1,0,0,1', 'p r: 1000 | p r: 0110', '1 of the 4 rows'],
  [
    'A B C S / 0 0 0 0 / 0 1 0 1 / 1 0 0 1 / 1 1 1 0',
    'A B: 0001 | A B: 0110',
    'with A, B as its inputs and C, S as',
  ],
  ['f a b / 0 0 0 / 1 0 1 / 0 1 0 / 0 1 1', 'a b: 0010', 'with a, b as its inputs and f as its output'],
  ['a 0 0 1 1 / b 0 1 0 1 / y 0 1 0 0', 'a b: 0010', 'The table is read on its side'],
  [',a,y / 0,0,1 / 1,1,0', 'a: 10', 'Column 1 is taken as row numbers or remarks'],
  ['#,a,b,term,y / 1,0,0,m0,0 / 2,0,1,m1,1 / 3,1,x,m2,0', 'a b: 0010', 'Column 4, "term", is taken as'],
  ['a,y,note / 0,1,check this / 1,0,', 'a: 10', 'The words after the values of some rows are passed over.'],
  ['0,1,2 / 0,0,0 / 0,1,1 / 1,0,0 / 1,1,0', 'x0 x1: 0010', 'The table has no header'],
  ['[[0, 0, 0], [0, 1, 1], [1, 0, 0], [1, 1, 0]]', 'x0 x1: 0010', 'The table has no header'],
  ['0,1,2 / 0,1,3', 'x0 x1: 1110 | x0 x1: 1101', 'The minterms are taken to be over 2 inputs.'],
])('reads %j and says how', (text, functions, warning) =>
  expect(read(text)).toEqual({ functions, warnings: expect.stringContaining(warning) }),
);

test.each([
  [
    'a b y / X 0 1 / 0 1 0 / 1 X 0',
    'Line 4: this row contradicts line 2: they give y both values for the same a, b.',
  ],
  [
    'a | y z / 0 | 1 0 / 1 | 0 0 / 0 | 1 1',
    'Line 4: this row contradicts line 2: they give z both values for the same a.',
  ],
  [
    'p r t v / 0 0 1 0 / 0 1 0 1 / 1 0 0 1',
    'Line 2: rows are missing, so the inputs could be p, r, or else p, r, t.',
  ],
  ['a b y / O O 0 / 0 1 1 / 1 0 1 / 1 1 1', 'Line 2: "O" is not a value.'],
  ['a b y / 0 0 0 / 0 1 2 / 1 0 1 / 1 1 1', 'Line 3: "2" is not a value.'],
  ['a,b,y / 0,0,0 / 0,1, / 1,0,1 / 1,1,1', 'Line 3: this row has 2 cells, but others have 3.'],
  [
    'a,b,y / 0,0, / 0,1, / 1,0, / 1,1,',
    'Line 1: this header does not have one name for each of the 2 columns.',
  ],
  ['a,b,y / 0,0,0 / 0,1,#REF! / 1,0,1 / 1,1,1', 'Line 3: a spreadsheet turned a cell into #REF!.'],
  ['in,y / 0,0 / 1,1 / 10,1 / 11,1', 'Line 4: "10" has 2 digits, but the first in its column has 1.'],
  ['a b y / 1 1 0 / 0 0 1 / otherwise 1', 'Line 4: this row has 2 cells'],
  [
    'a b y / nein nein nein / nein ja ja / ja nein ja / ja ja ja',
    'Line 2: this looks like a row of a truth table',
  ],
  ['ab\\c 0 1 / 00 1 0 / 01 1 0 / 11 1 1 / 10 1 0', 'Line 1: this is a Karnaugh map'],
  [
    'm,f / 0,1 / 1,0 / 2,1 / 3,1',
    'Line 2: these 4 values have no columns of inputs, so their order is ambiguous.',
  ],
  [
    'y = [1, 0, 1, 1]',
    'write f(a, b) = m(0, 2, 3), or add the columns. If the last is minterm 0, as in ABC, write 0b1011.',
  ],
  ['000 / 011 / 101 / 110', 'Line 1: each line could be a row of one table, or a whole table.'],
  ['a z a z / 0 1 1 0', 'Line 1: two columns are named "a".'],
  ['a\tb\ty', 'Line 1: this looks like the header of a truth table, but no rows follow it.'],
  ['1110 1000', 'Line 1: this could be one cube of a PLA, or a truth table.'],
])('refuses %j', (text, message) => expect(refusal(() => read(text))).toContain(message));
