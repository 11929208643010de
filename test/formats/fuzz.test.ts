import { expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../src/formats/function/read-functions.js';
import { readHyperterm } from '../../src/formats/hyperterm/read-hyperterm.js';
import { writeHyperterm } from '../../src/formats/hyperterm/write-hyperterm.js';
import { checkLatticeText } from '../../src/formats/lattice/check-lattice.js';
import { readLatticeAlone } from '../../src/formats/lattice/read-lattice.js';
import { readLayoutJson } from '../../src/formats/layout/layout-json.js';
import { readLayoutText } from '../../src/formats/layout/layout-text.js';
import { resolveProblem } from '../../src/hyperterm/problem.js';
import { checkLayout } from '../../src/layout/check-layout.js';
import { randomBelow, seededRandom } from '../../src/support/random.js';
import { refusal } from './support.js';

const PIECES = [
  ...'01-24~|#\\\n\r \t.,;()[]{}"\'!^+=é\0\ud800',
  '.i',
  '.o 0',
  '.type',
  '.names',
  '.exdc',
  '.end',
  '99999999999',
  '0x',
  'null',
  '__proto__',
  'constructor',
];

function mutated(sample, random) {
  let text = sample;
  for (let edits = 1 + randomBelow(random, 3); edits > 0; edits--) {
    const [at, from] = [randomBelow(random, text.length + 1), randomBelow(random, text.length)];
    const piece = [PIECES[randomBelow(random, PIECES.length)], text.slice(from, from + 9), ''][
      randomBelow(random, 3)
    ];
    text = text.slice(0, at) + piece + text.slice(at + randomBelow(random, 3));
  }
  return text;
}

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
  const refusals = Array.from({ length: 1500 }, () => refusal(() => read(mutated(sample, random))));
  expect(refusals).toContain(null);
  expect(refusals.filter((message) => /undefined|NaN|\n/.test(message ?? ''))).toEqual([]);
  expect(new Set(refusals).size).toBeGreaterThan(5);
});

test.each(['(', '[', '!', 'a', '1 ', '"', "'", ' ', 'a[1]', '\\\n', '#.phase 1'])(
  'a long run of %j is refused, in every format',
  (piece) => {
    const text = `${piece.repeat(200_000)}\n$ (`;
    for (const format of [undefined, 'pla', 'blif', 'expression', 'truth-table'])
      expect(refusal(() => readFunctions(text, { format }))).not.toBeNull();
    expect(refusal(() => checkLatticeText(text, fn))).not.toBeNull();
    for (const read of [asHyperterm, asTerms, asLayout(readLayoutText), asLayout(readLayoutJson)])
      expect(refusal(() => read(text))).not.toBeNull();
  },
);
