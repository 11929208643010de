import { expect, test } from 'vitest';
import { mutated } from '../../bench/support/mutations.js';
import { FUNCTION_FORMATS } from '../../src/formats/function/detect-format.js';
import { readFunction, readFunctions } from '../../src/formats/function/read-functions.js';
import { readHyperterm } from '../../src/formats/hyperterm/read-hyperterm.js';
import { writeHyperterm } from '../../src/formats/hyperterm/write-hyperterm.js';
import { checkLatticeText } from '../../src/formats/lattice/check-lattice.js';
import { readLatticeAlone } from '../../src/formats/lattice/read-lattice.js';
import { readLayoutJson } from '../../src/formats/layout/layout-json.js';
import { readLayoutText } from '../../src/formats/layout/layout-text.js';
import { resolveProblem } from '../../src/hyperterm/problem.js';
import { checkLayout } from '../../src/layout/check-layout.js';
import { seededRandom } from '../../src/support/random.js';
import { refusal } from './support.js';

const asFunction = (format) => (text) => {
  refusal(() => readFunctions(text));
  readFunctions(text, { format });
};
const fn = readFunction('a b + !c');
const asLattice = (text) => {
  refusal(() => readLatticeAlone(text));
  checkLatticeText(text, fn, { declaredInputs: ['a', 'b', 'c', 'd'] });
};
const asLayout = (read) => (text) => checkLayout(read(text, fn.inputs), fn.inputs);
const asHyperterm = (text) => {
  refusal(() => readHyperterm(text, { kind: 'terms', terms: ['a & !b', 'a | !b'] }));
  readHyperterm(text);
};
const asTerms = (text) => resolveProblem({ kind: 'terms', terms: [text, 'a'] });

test.each([
  ['.i 3\n.o 2\n.ilb a b c\n.ob f g\n.type fdr\n1-0 10\n011 -1\n.e\n', asFunction('pla')],
  ['1-0 10\n011 -1\n', asFunction('pla')],
  [
    '.model m\n.inputs a b\n.outputs f\n.names a t f\n1- 1\n.names b t\n0 1\n.exdc\n.names a f\n1 1\n',
    asFunction('blif'),
  ],
  ["f(a, b, c) = a b' + !(c ^ 1)\ng = a[3] & b", asFunction('expression')],
  ['0xe8\n0b1-01\nm(1, 2) + d(3)', asFunction('truth-table')],
  ['f(a, b) = ΠM(0)\ng = 1001', asFunction('truth-table')],
  ["Title\nt = $\\bar{x}_1 b$\ny = Or(t nand c̄, a ? x₁ : 1'b0)", asFunction('expression')],
  ['Title\n#,a,b,,y\n0,0,X,,1\n1,1,0,,-\n2,1,1,,0\n', asFunction('truth-table')],
  ['a b y z\nF F T F\nF T F F\nT F T T\n', asFunction('truth-table')],
  ['aag 4 2 0 1 2\n2\n4\n9\n6 2 5\n8 7 4\ni0 a\no0 y\nc\n', asFunction('aiger')],
  ['aig 4 2 0 1 2\n9\n\x01\x03\x01\x03i0 a\n', (text) => readFunctions(Buffer.from(text, 'latin1'))],
  ['INPUT(a)\nINPUT(b)\nOUTPUT(y)\nt = LUT 0x6 (a, b)\ny = NOR(t, a)\n', asFunction('bench')],
  ['INORDER = a b;\nOUTORDER = y;\ny = !(t + a);\nt = a * b;\n', asFunction('eqn')],
  [
    "module m(input [1:0] a, b, output y); wire [2:0] s = {a[0], 2'b1} + b; or (y, s[2], a ? s[b] : 0); endmodule",
    asFunction('verilog'),
  ],
  ['Best\n,0,1\n0,a,$\\bar c$\n1,b,c̄\n', asLattice],
  ['\\begin{array}{cc}\na & !c \\\\\nb & 1\n\\end{array}', asLattice],
  ['a, !c\n"b", d\n', asLattice],
  [`[['a', "~c"], [b, True]]`, asLattice],
  ['{"cells": [["a", "!c"], ["b", 1]]}', asLattice],
  ['inputs a b c\nlayer 0\naC\nb1\nlayer 2\nb.\nb.\n', asLayout(readLayoutText)],
  ['{"cells": [["a", "!c"]], "layers": [[["a", "!c"]], [[null, "!c"]]]}', asLayout(readLayoutJson)],
  ['inputs: a b\nF1(a, !b) & (a | "b")\nmode 1: F1=and\nmode 2: F1=or # two\n', asHyperterm],
  [
    JSON.stringify(JSON.parse(writeHyperterm(readHyperterm('F1(a, !b)\nmode 1: F1=or'), 'json'))),
    asHyperterm,
  ],
  ['a & (b | !c) | "d e"', asTerms],
])('damage to %j gives a result or a clear error', (sample, read) => {
  const random = seededRandom(9);
  const refusals = Array.from({ length: 600 }, () => refusal(() => read(mutated(sample, random))));
  expect(refusals).toContain(null);
  expect(refusals.filter((message) => /undefined|NaN|\n/.test(message ?? ''))).toEqual([]);
  expect(new Set(refusals).size).toBeGreaterThan(5);
});

test.each(['(', '[', '!', 'a', '1 ', '"', "'", ' ', 'a[1]', '\\\n', '#.phase 1'])(
  'a long run of %j is refused, in every format',
  (piece) => {
    const text = `${piece.repeat(20_000)}\n$ (`;
    for (const format of [undefined, ...FUNCTION_FORMATS])
      expect(refusal(() => readFunctions(text, { format }))).not.toBeNull();
    expect(refusal(() => checkLatticeText(text, fn))).not.toBeNull();
    for (const read of [asHyperterm, asTerms, asLayout(readLayoutText), asLayout(readLayoutJson)])
      expect(refusal(() => read(text))).not.toBeNull();
  },
);
