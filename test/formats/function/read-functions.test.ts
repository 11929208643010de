import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../../src/formats/function/read-functions.js';
import { writeCover } from '../../../src/formats/function/write-cover.js';
import { decodeText } from '../../../src/formats/text.js';
import { shrinkToSupport, valueAt } from '../../../src/logic/boolean-function.js';
import { isop } from '../../../src/logic/isop.js';
import { countOnes } from '../../../src/logic/truth-table.js';
import { anyFunction } from '../../support/arbitraries.js';
import { lacksShared, sharedPath } from '../../support/outside.js';
import { refusal, shown } from '../support.js';

const names = (count, from = 0) => Array.from({ length: count }, (_, at) => `x${from + at}`);
const PLA = '.i 2\n.o 1\n';
const BLIF = '.model m\n.inputs a b\n.outputs f\n';

test.each([
  [`${PLA}.type f\n11 1\n10 -\n00 0`, 'x0 x1: 0001'],
  [`${PLA}1- 1\n10 -\n00 0`, 'x0 x1: 0-01'],
  [`${PLA}.type fr\n11 1\n10 -\n00 0`, 'x0 x1: 0--1'],
  [`${PLA}.type fdr\n1- 1\n10 -\n00 0`, 'x0 x1: 0--1'],
  [`${PLA}.type r\n11 1\n10 -\n00 0`, 'x0 x1: 0111'],
  [`${PLA}.type dr\n11 1\n10 -\n00 0`, 'x0 x1: 0-11'],
  [`${PLA}12 4\n01 2\n00 ~\n00 3`, 'x0 x1: 01-1'],
  [`My title\n.I 2\r.O 1\r\n.ILB bus<0>\n a[3] \n.p 99\n.phase 0\n1\n0|1# note\n\n.E`, 'bus<0> a[3]: 0100'],
  ['-1-0 1\n', 'x1 x3: 0100'],
  [PLA, ': 0'],
  [`${BLIF}.names t f\n0 1\n.names a \\\n b t\n11 1\n.end`, 'a b: 1110'],
  [`${BLIF}.names a b f\n00 0`, 'a b: 0111'],
  [`${BLIF}.names f`, ': 0'],
  [`${BLIF}.names f\n1`, ': 1'],
  [`${BLIF}.names a a f\n10 1`, ': 0'],
  ['.inputs a\n.inputs b\n.outputs b', 'b: 01'],
  [`${BLIF}.names a b f\n11 1\n.exdc\n.inputs a b\n.outputs f\n.names a b f\n10 1`, 'a b: 0-01'],
  ['a b + !c', 'a b c: 11110001'],
  ['a & b | ~c', 'a b c: 11110001'],
  ["f = a*b +\n c';", 'a b c: 11110001'],
  ['a AND b OR NOT c', 'a b c: 11110001'],
  ["(a + b)'", 'a b: 1000'],
  ['a ^ b c', 'a b c: 01010110'],
  ['x10 !x2', 'x2 x10: 0010'],
  ['f(b, a) = b !a', 'b a: 0100'],
  ['bus<0> !a[3]', 'a[3] bus<0>: 0010'],
  ['a !a + b', 'b: 01'],
  ['1', ': 1'],
  ['0xD8', 'x0 x1 x2: 00011011'],
  ['1e', 'x0 x1 x2: 01111000'],
  ['0b0010', 'x0 x1: 0100'],
  ['1-00', 'x0 x1: 00-1'],
  ['f(a, b) = 0x2', 'a b: 0100'],
  ['m(1) + d(2)', 'x0 x1: 01-0'],
  ['1, 2', 'x0 x1: 0110'],
  ['f(a, b) = Σm(1)', 'a b: 0010'],
  ['f(a, b) = ΠM(1)', 'a b: 1101'],
])('reads %j', (text, expected) => expect(shown(readFunction(text))).toBe(expected));

test.each([
  ['  \n# nothing', 'There is no function to read: the text is empty.'],
  [`${PLA}.type fr\n1- 1\n11 0`, 'Line 5: this cube turns output 0 off where another turns it on.'],
  [`${PLA}1 1\n11 1\n`, 'Line 3: a cube has 2 inputs and 1 output, but this one is too short or too long.'],
  [`${PLA}1x 1`, 'Line 3: "x" cannot stand in a cube.'],
  [`${PLA}1~ 1`, 'Line 3: an input must be 0, 1 or -, not "~".'],
  [`${PLA}.ilb a b c`, 'Line 3: 3 names for 2 inputs.'],
  [`${PLA}.ilb caf\ufffd b`, 'Line 3: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.'],
  ['11 1\n111 1', 'Line 2: a cube has 2 inputs and 1 output, but this has 4 characters.'],
  ['.mv 3 2 4', 'Line 1: .mv is for multi-valued functions, and only Boolean ones can be read.'],
  ['.i 65537', 'Too many inputs: the limit is 65536.'],
  ['.i 1\n.o 4097', 'Too many outputs: the limit is 4096.'],
  [`${BLIF}.names f f\n1 1`, 'Line 4: the net "f" depends on itself through a cycle.'],
  [`${BLIF}.names t f\n1 1`, 'Line 4: nothing drives the net "t".'],
  [BLIF, 'Line 3: nothing drives the output "f".'],
  [`${BLIF}.names f\n.names f`, 'Line 5: "f" is already driven on line 4.'],
  [`${BLIF}.names a f\n1 1\n0 0`, 'Line 6: the rows of "f" must all end in 1, or all in 0.'],
  ['a + (b', 'Line 1: expected an operator or ")", but found the end.'],
  ['a + $', 'Line 1: expected a name, 0, 1 or "(", but found "$".'],
  ['f = g b\ng = a', 'Line 1: "g" is used before the line that defines it. Move that line up.'],
  ['f = ab', `Line 1: "ab" could be a hex truth table or an input's name. Write 0xab or (ab).`],
  [`${'('.repeat(10_000)}a`, 'Too many levels of nesting: the limit is 200.'],
  [
    '0x123',
    "Line 1: a truth table's length is a power of two, but this has 3 digits. Keep its leading zeros.",
  ],
  ['f(a) = m(2)', 'Line 1: minterm 2 needs more than 1 input.'],
  ['m(99999999999)', 'Too many inputs in a truth table: the limit is 24.'],
])('refuses case %#', (text, message) => expect(refusal(() => readFunctions(text))).toBe(message));

test.each([
  [
    `${PLA}#.phase 0\n11 1`,
    'The comment "#.phase 0" says that Espresso complemented the outputs marked 0. They are read as written.',
  ],
  [
    `${PLA}.type fr\n11 3`,
    "Line 4: the output mark 3 is read as ~, as in Espresso's manual. Espresso's code reads it as 0.",
  ],
  [`${PLA}.e\n11 1`, 'Line 4: the PLA ended on line 3, so the text from here on is not read.'],
  [`${PLA}.ilb a\n11 1`, 'Line 3: 1 name for 2 inputs. The rest go by their numbers.'],
  [`${PLA}.ilb a a`, 'The input name "a" is taken by an earlier input, so it becomes "a_2".'],
  [`${PLA}.ilb 1 a`, 'The input name "1" would read as a constant or a negation, so it becomes "_1".'],
  ['x1x2 + x3', '"x1x2" is read as one input. If it is a product, put spaces or * between its inputs.'],
])('warns of %j', (text, warning) => expect(readFunctions(text).warnings).toEqual([warning]));

test('a formula indexes the true support', () => {
  const [zero, c] = [
    { kind: 'constant', value: false },
    { kind: 'input', input: 0 },
  ];
  expect(readFunctions('a c + c').outputs[0].formula).toEqual({
    kind: 'or',
    operands: [{ kind: 'and', operands: [zero, c] }, c],
  });
});

test('builds one output on request', () => {
  expect(readFunctions('f = a\ng = b', { output: 1 })).toMatchObject({
    outputCount: 2,
    outputs: [{ index: 1, name: 'g' }],
  });
  expect(refusal(() => readFunction('a', { output: 1 }))).toBe(
    'There is no output 1: the file has 1 output, counted from 0.',
  );
});

test('decodes UTF-8 and UTF-16, with or without a mark', () => {
  for (const text of ['a ¬b', '\ufeffa ¬b']) {
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ])
      expect(decodeText(bytes)).toBe('a ¬b');
  }
});

describe('wide files', () => {
  test('the limit is on the true support, and the other outputs still read', () => {
    const cubes = [`1${'-'.repeat(1023)} 10`, `${'1'.repeat(1024)} 11`, `${'-'.repeat(1023)}0 10`];
    const { outputs } = readFunctions(`.i 1024\n.o 2\n.ob small wide\n${cubes.join('\n')}`);
    expect(shown(outputs[0].fn)).toBe('x0 x1023: 1101');
    expect(outputs[1]).toMatchObject({
      fn: null,
      problem: 'Output 1 (wide) depends on 1024 inputs, past the limit of 20.',
    });
  });

  test('terms that cancel change nothing', () => {
    const idle = names(25, 10).join(' ^ ');
    const check = (fn) => {
      const text = `(${writeCover(isop(fn), fn.inputs)}) ^ ${idle} ^ ${idle}`;
      expect(shown(readFunction(text))).toBe(shown(shrinkToSupport(fn)));
    };
    fc.assert(fc.property(anyFunction(6, { dontCares: false }), check), { numRuns: 15 });
  });

  test('an output past the limit is reported', () => {
    const text = `f = ${names(30)
      .map((name, at) => `${name} x${at + 30}`)
      .join(' + ')}\ng = x0`;
    expect(readFunctions(text).outputs.map(({ problem }) => problem)).toEqual([
      'Output 0 (f) depends on 60 inputs, past the limit of 20. readAnyFunctions reads it as gates.',
      undefined,
    ]);
  });

  test('a long sum of products on 20 inputs reads', () => {
    const minterm = (m) =>
      names(20)
        .map((name, bit) => ((m >> bit) & 1 ? name : `!${name}`))
        .join(' ');
    expect(
      countOnes(readFunction(Array.from({ length: 2000 }, (_, m) => minterm(m * 401)).join(' + ')).on),
    ).toBe(2000);
  });

  test('a deep network needs no deep stack', () => {
    const gates = Array.from({ length: 20_001 }, (_, at) => `.names n${at} n${at + 1}\n0 1`);
    expect(shown(readFunction(`.inputs n0\n.outputs n20001\n${gates.join('\n')}`))).toBe('n0: 10');
  });
});

test.skipIf(lacksShared)('the benchmarks agree with the independent reader', async () => {
  const { readOutput } = await import(sharedPath('tools/check.mjs'));
  for (const file of readdirSync(sharedPath('benchmarks')).filter((name) => name.endsWith('.pla'))) {
    const text = readFileSync(sharedPath('benchmarks', file), 'utf8');
    const { outputs } = readFunctions(text);
    for (const { index, fn } of outputs.filter((output) => output.fn && output.index % 4 === 0)) {
      const { inputs, value } = readOutput(text, index);
      const bits = fn.inputs.map((name) => inputs.indexOf(name));
      const samples = Array.from({ length: 128 }, (_, at) => (at * 40503) % 2 ** inputs.length);
      const ours = samples.map((m) =>
        valueAt(
          fn,
          bits.reduce((sum, bit, at) => sum | (((m >> bit) & 1) << at), 0),
        ),
      );
      expect(
        ours.map((each) => (each === null ? null : +each)),
        `${file}:${index}`,
      ).toEqual(samples.map(value));
    }
  }
});
