import { expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../../../src/formats/function/read-functions.js';
import { refusal, shown } from '../../support.js';

const read = (text) => {
  const { outputs, warnings } = readFunctions(text, { output: 'main' });
  return [shown(outputs[0].fn), ...warnings];
};
const USUAL = 'a b c: 11110001';

test.each([
  'a b + c̄',
  'a b + ¯c',
  'a b + c¯',
  '𝑎 𝑏 + 𝑐̄',
  '(ā + !b)̅ + c̅',
  'a̅̅+̅b̅̅ + c̄',
  '\\[ f(a,b,c) = ab + \\overline{c}. \\]',
  '\\left(a \\wedge b\\right) \\vee \\neg c',
  '$a \\mathbin{\\&} b \\text{ or } c^{\\prime}$',
  '\\overline{\\overline{a \\cdot b} \\, c}',
  '\\begin{align}\n t &= a b \\\\\n y &= t\n + \\bar c \\label{y}\n\\end{align}',
  'c -> a & b',
  'a∧b ⇐ c',
  'c >> (a & b)',
  'if c then a and b',
  'c only if (a AND b)',
  'c ? a & b : 1',
  'a and b if c else True',
  '((a NOR a) nand 1) and b or not c',
  'a == 1 && b != 0 || c == 0',
  'a /\\ b \\/ ~c',
  'a.b + /c',
  "a & b & 1'B1 | ~c | 1'h0",
  'a & b & 1’b1 & 0b1 | ~c',
  "y <= (a and b and '1') or not c;",
  'assign y = a & b | ~c; // carry',
  'return a && b || !c;',
  't = a & b; y = t | ~c;',
  'g(a, b) = ab\nf(a, b, c) = g(a, b) + !c',
  'Carry: a b + !c',
  'or (and (a, b),\n not (c))',
  'Or[And[a, b], Not[c]]',
  'NAND(NAND(a, b), c)',
  'ITE(c, Equivalent(a, b, 1), True)',
  'np.logical_or(np.logical_and(a, b), np.logical_not(c))',
  'inv(c) + Maj(a, b, 0)',
  '$F(a,b,c) = \\sum m(0,2,4,6,7)$',
  'F(a,b,c) = m₀ + m₂ + m₄ + m₆ + m₇',
  'F(a,b,c) = M1 M3 M5',
])('%j is a b + !c, beyond doubt', (text) => expect(read(text)).toEqual([USUAL]));

test.each([
  ['ab̄ + āb', 'a b: 0110'],
  ['x̄₁x₂ + x₃̄', 'x1 x2 x3: 11110010'],
  ['$\\bar{x}_1x_{2} + \\overline{x_3}$', 'x1 x2 x3: 11110010'],
  ['C̄ᵢₙ a', 'a C_in: 0100'],
  ['$\\overline{\\mathit{sel}} \\cdot \\alpha$', 'sel α: 0010'],
  ['café & !b', 'b café: 0010'],
  ['a ↑ b', 'a b: 1110'],
  ['a Nor b', 'a b: 1000'],
  ['a if and only if b', 'a b: 1001'],
  ['a exclusive-or b', 'a b: 0110'],
  ['a(0) and not a(1)', 'a[0] a[1]: 0100'],
  ['nand | !imp', 'imp nand: 1011'],
  ['u v + w', 'u v w: 00011111'],
  ['sel & a | ~sel & b', 'a b sel: 00110101'],
  ['F(A, B, Cin) = AB + ACin + BCin', 'A B Cin: 00010111'],
  ["8'h1e", 'x0 x1 x2: 01111000'],
])('reads %j', (text, expected) => expect(read(text)).toEqual([expected]));

test.each([
  ["AB + C'", 'A B C: 11110001', /^"AB" is read as the product "A B"/],
  ['ab + bc + ca', 'a b c: 00010111', /^"ab" is read as the product/],
  ['$ab + \\bar c$', USUAL, /^"ab" is read as the product/],
  ['x1x2 + x2x3', 'x1 x2 x3: 00010011', /^"x1x2" is read as the product/],
  ['rd + wr', 'rd wr: 0111', /^"rd" is read as one input/],
  ['!S & A | SB', 'A S SB: 01001111', /^"SB" is read as one input/],
  ['a̅b̅', 'a b: 1000', /is read as "!a !b". For one bar over several letters/],
  ['s̅e̅l̅ a', 'a sel: 0100', /is read as "!sel"/],
  ['(a ^ b) V ~c', USUAL, /"\^" is read as AND/],
  ['u v w', 'u v w: 00000001', /^"v" is read as an input/],
  ['p ^ q -> r', 'p q r: 10011111', /^"\^" is read as exclusive or/],
  ['a butnot b', 'a b butnot: 00000001', /not as an operator/],
  ['flip(a)', 'a flip: 0001', /not as a function/],
  ['m1 + m2', 'm1 m2: 0111', /If it is a minterm/],
  ['a + a_bar', 'a a_bar: 0111', /If it is the negation of a, write !a/],
  ['c̃', 'c̃: 01', /If its mark means NOT/],
  ['a & T', 'a T: 0001', /If it is a constant/],
  ['AvB', 'AvB: 01', /If it holds an operator/],
  ['a & b # !c', 'a b: 0001', /"#" is read as the start of a comment/],
  ['y == (a)', 'a y: 1001', /If it names the output, write =/],
  ['Q3\na b + !c', 'Q3: 01', /^Line 1 has no name/],
])('%j is read with its doubt spoken', (text, expected, doubt) => {
  const [fn, ...warnings] = read(text);
  expect(fn).toBe(expected);
  expect(warnings).toContainEqual(expect.stringMatching(doubt));
});

test.each([
  'carry logic',
  'Exercise 3:',
  'Sum and carry',
  '2-to-1 multiplexer',
  "Bob's majority of a, b and c",
])('the title %j is passed over', (title) => {
  for (const body of ['y = a b + !c', '=====\na and b or not c'])
    expect(read(`${title}\n${body}`)).toEqual([
      USUAL,
      `Line 1: "${title}" is taken as a title or a note, and passed over.`,
    ]);
});

test.each([
  ['a nand b nand c', 'either "nand" or "nand" beside it could be applied first. Add parentheses.'],
  ['a nor b + c', 'either "nor" or "+" beside it could be applied first. Add parentheses.'],
  ['a -> b -> c', 'either "->" or "->" beside it could be applied first. Add parentheses.'],
  ['a b == c', 'either "==" or the product beside it could be applied first. Add parentheses.'],
  ['neither a nor b', '"neither" is not an operator that can be read. If it is an input, write * beside it.'],
  ['nand a b', 'expected a name, 0, 1 or "(", but found "nand".'],
  ['a - b', 'expected an operator, but found "-". For NOT, write ! or ~.'],
  ["a & 2'b10", `expected a name, 0, 1 or "(", but found "2'b10". A sized constant must be 1'b0 or 1'b1.`],
  ['a & 1.0', 'expected a name, 0, 1 or "(", but found "1.0".'],
  ['Not(a, b)', 'Not takes 1 argument, not 2.'],
  ['a¯b', 'the bar in "a¯b" could be on either letter. Write ! before one.'],
  ['e̅n̅ a', '"e̅n̅" could be "!en" or "!e !n". Write one of those.'],
  ['(a+b̅)̅', 'it is not clear what the bar in "b̅)̅" covers. Write !(…).'],
  ['$a^c$', 'in LaTeX, ~ is a space and ^ a superscript. Write \\neg, \\land or \\oplus.'],
  ['$\\tilde{a}$', 'expected a name, 0, 1 or "(", but found "\\\\tilde". That LaTeX command cannot be read.'],
  ['Let $a + b$ be', 'expected an operator, but found "$".'],
])('refuses %j', (text, message) => expect(refusal(() => readFunctions(text))).toBe(`Line 1: ${message}`));

test('every line is an output, and the main one is the first that no later line uses', () => {
  const text = 'p = a ^ b\nsum = p ^ c\ncarry = a b + p c';
  expect(readFunctions(text).outputs.map(({ fn }) => shown(fn))).toEqual([
    'a b: 0110',
    'a b c: 01101001',
    'a b c: 00010111',
  ]);
  expect(shown(readFunction(text))).toBe('a b c: 01101001');
});

test('lines that double at each step read, and give no formula', () => {
  const lines = Array.from({ length: 2000 }, (_, at) => `t${at + 1} = t${at} b + !b !t${at}`);
  const [{ fn, formula }] = readFunctions(`t0 = a\n${lines.join('\n')}`, { output: 1999 }).outputs;
  expect([shown(fn), formula]).toEqual(['a b: 1001', undefined]);
});
