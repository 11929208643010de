import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../../src/formats/function/read-functions.js';
import { readLattice } from '../../../src/formats/lattice/read-lattice.js';
import { writeLattice } from '../../../src/formats/lattice/write-lattice.js';
import { writeTable } from '../../../src/formats/write-table.js';
import { dualProductLattice } from '../../../src/lattice/dual-product.js';
import { buildLattice, filledLattice } from '../../../src/lattice/lattice.js';
import { functionOfLattice } from '../../../src/lattice/verify.js';
import { defaultInputNames, shrinkToSupport } from '../../../src/logic/boolean-function.js';
import { isopPair } from '../../../src/logic/isop.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { anyLattice, conducts } from '../../support/arbitraries.js';
import { lacksShared, lacksTool, sharedPath } from '../../support/outside.js';
import { folderWith, shown } from '../support.js';

const AWKWARD = ['bus<0>', '[3]', 'wire', 'a,"b"', "f'", 'True', '=1+1', 'é`'];
const randomLattice = (side, inputCount, seed) => {
  const random = seededRandom(seed);
  return buildLattice(side, side, () => 1 + randomBelow(random, 2 * inputCount + 1));
};

test.each(['text', 'json'])('%s reads back, whatever the names', (format) => {
  const check = (lattice) =>
    expect(readLattice(writeLattice(lattice, AWKWARD, format), AWKWARD)).toEqual(lattice);
  fc.assert(fc.property(anyLattice(8, 4), (lattice) => void check(lattice)));
});

test('BLIF computes what the lattice does', () => {
  const check = (lattice) => {
    const expected = shrinkToSupport(functionOfLattice(lattice, AWKWARD));
    expect(shown(readFunction(writeLattice(lattice, AWKWARD, 'blif')))).toBe(shown(expected));
  };
  fc.assert(fc.property(anyLattice(8, 9), check));
});

test('BLIF follows a path that winds up and down', () => {
  const winding = readLattice('a 0 0 0 0\n1 0 1 1 1\n1 0 b 0 1\n1 1 1 0 1\n0 0 0 0 c', ['a', 'b', 'c']);
  expect(shown(readFunction(writeLattice(winding, ['a', 'b', 'c'], 'blif')))).toBe('a b c: 00000001');
});

test('a 20×20 netlist on 16 inputs stays small', () => {
  const blif = writeLattice(randomLattice(20, 16, 1), defaultInputNames(16), 'blif');
  expect(blif.match(/^\.names/gm).length).toBeLessThan(10_000);
});

test.skipIf(lacksShared || lacksTool('berkeley-abc')).each([
  ['b12', 1],
  ['newtag', 0],
  ['5xp1', 2],
  ['mp2d', 4],
])("ABC's cec accepts %s:%i, and no other function", (name, output) => {
  const pla = readFileSync(sharedPath('benchmarks', `${name}.pla`), 'utf8');
  const { inputs, outputs } = readFunctions(pla, { output });
  const { fn } = outputs[0];
  const blif = (lattice) => writeLattice(lattice, fn.inputs, 'blif', { declaredInputs: inputs });
  const cwd = folderWith({
    'f.pla': pla,
    'right.blif': blif(dualProductLattice(isopPair(fn))),
    'wrong.blif': blif(filledLattice(2, 2, 2)),
  });
  const cec = (file) =>
    execFileSync('berkeley-abc', ['-c', `read f.pla; strash; cone -a -O ${output}; cec -n ${file}`], {
      cwd,
      encoding: 'utf8',
    });
  expect(cec('right.blif')).toContain('Networks are equivalent');
  expect(cec('wrong.blif')).toContain('NOT EQUIVALENT');
});

test
  .skipIf(lacksTool('iverilog'))
  .each([randomLattice(20, 8, 2), randomLattice(5, 8, 3), filledLattice(1, 1, 0), filledLattice(2, 1, 1)])(
  'Icarus simulates Verilog %#',
  (lattice) => {
    const bench = `module bench; reg [8:0] m; wire f; lattice dut(1'b0, ${AWKWARD.map((_, bit) => `m[${bit}]`)}, f);
    initial for (m = 0; m < 256; m = m + 1) #1 $write("%b", f); endmodule`;
    const verilog = writeLattice(lattice, AWKWARD, 'verilog', {
      declaredInputs: ['at_r0c0s0', ...AWKWARD],
      outputName: 'wire',
    });
    const cwd = folderWith({ 'lattice.v': verilog, 'bench.v': bench });
    execFileSync('iverilog', ['-o', 'sim', 'lattice.v', 'bench.v'], { cwd });
    const expected = Array.from({ length: 256 }, (_, m) => +conducts(lattice, m)).join('');
    expect(execFileSync('vvp', ['sim'], { cwd, encoding: 'utf8' }).trim()).toBe(expected);
  },
);

test('names stay text in SVG', () => {
  const svg = writeLattice(filledLattice(2, 3, 3), ['<b>&"'], 'svg', { highlight: [0, 3] });
  expect(svg.match(/>!&#60;b&#62;&#38;&#34;<\/text>/g)).toHaveLength(6);
  expect(svg.match(/fill="none"/g)).toHaveLength(2);
});

test('tables keep text as text, and numbers as numbers', () => {
  const rows = [
    ['=1+1', -2],
    ['[a]_\\%;"', null],
  ];
  expect(writeTable(['name', 'gap'], rows, 'csv')).toBe(`name,gap\n'=1+1,-2\n"[a]_\\%;""",\n`);
  expect(writeTable(['name', 'gap'], rows, 'latex').split('\n').slice(4, 6)).toEqual([
    '=1+1 & -2 \\\\',
    '{[}a]\\_\\textbackslash{}\\%;" &  \\\\',
  ]);
});
