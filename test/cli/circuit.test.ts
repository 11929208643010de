import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { checkLatticeText, readAnyFunction } from '../../src/index.js';
import { packagePath } from '../../src/support/package-path.js';
import { scratchFolder } from '../support/atlas.js';
import { lacksTool } from '../support/outside.js';
import { joined, pairs } from '../support/wide-functions.js';

const cube = (marks) => Array.from({ length: 24 }, (_, input) => marks[input] ?? '-').join('');
const PLA = [
  '.i 24\n.o 4',
  ...Array.from({ length: 12 }, (_, pair) => `${cube({ [2 * pair]: 1, [2 * pair + 1]: pair % 2 })} 1000`),
  `${cube({ 0: 1, 5: 0, 7: 1, 9: 1 })} 0100\n${cube({ 0: 0, 5: 1 })} 0110\n${cube({ 23: 1 })} 0010\n.e\n`,
].join('\n');
let cwd;
beforeEach(() => {
  cwd = scratchFolder();
  writeFileSync(join(cwd, 'own.pla'), PLA);
  writeFileSync(join(cwd, 'past.expr'), `f = a b\ng = ${joined(127, '&')}\nh = ${pairs(11)}`);
});
const synth = (args) =>
  spawnSync(
    process.execPath,
    [packagePath('dist/src/cli/main.js'), 'synth', ...args.split(' '), '--output', 'all', '--seconds', '0.4'],
    { cwd, encoding: 'utf8' },
  );
const isRight = (cells, output) =>
  checkLatticeText(JSON.stringify(cells), readAnyFunction(PLA, { output })).valid;

test('all outputs go on past one that fails, and end with a table', () => {
  const { status, stdout, stderr } = synth('past.expr');
  expect(status).toBe(1);
  expect(stderr).toMatch(/\[3\/3\]/);
  expect(stdout).toMatch(
    /0 +f +2 +2×1 +2 +2 +optimal\n +1 +g +Output 1 \(g\) depends on 127 inputs.*\n +2 +h +22 .*\n +total .* 2 of 3 outputs/,
  );
  expect(JSON.parse(synth('past.expr --json').stdout).outputs).toMatchObject([
    { area: 2 },
    { cells: null, error: { code: 'LIMIT_EXCEEDED' } },
    { name: 'h' },
  ]);
});

test('they are written as JSON, as a folder and as one array', () => {
  const { outputs, array } = JSON.parse(synth('own.pla --json --array --svg own.svg --folder out').stdout);
  expect(outputs.map(({ cells }, output) => isRight(cells, output))).toEqual([true, true, true, true]);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['own-0.txt', 'own-1.txt', 'own-2.txt', 'own-3.txt']);
  const slices = array.outputs.map(({ firstCol, cols }) =>
    array.cells.map((row) => row.slice(firstCol, firstCol + cols)),
  );
  expect(slices.map(isRight)).toEqual([true, true, true, true]);
  expect(array.area).toBeLessThanOrEqual(array.paddedArea);
  expect(readFileSync(join(cwd, 'own.svg'), 'utf8')).toMatch(/switching array/);
});

test.skipIf(lacksTool('berkeley-abc')).each([
  ['blif', 'out.blif'],
  ['verilog', 'out.v'],
])('ABC proves the %s module equal to the input', (format, file) => {
  writeFileSync(join(cwd, file), synth(`own.pla --format ${format}`).stdout);
  expect(execFileSync('berkeley-abc', ['-q', `cec own.pla ${file}`], { cwd, encoding: 'utf8' })).toMatch(
    /Networks are equivalent/,
  );
});
