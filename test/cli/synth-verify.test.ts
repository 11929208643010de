import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { folderWith } from '../formats/support.js';

const main = packagePath('dist/src/cli/main.js');
const FILES = {
  'f.pla': '.i 3\n.o 2\n.ob f g\n11- 10\n--0 10\n1-1 01\n',
  'wrong.txt': 'x0 x2\n',
  'right.txt': 'x0\nx2\n',
  'own.mod': '\ufeff.model nswitch nmos vto=0.31\r\n.model pswitch pmos\r\n',
  'hard.tt': '0x6b1d93e4a7c2580f3e9471b6d82c5fa0',
};
const atlas = (args, input) =>
  spawnSync(process.execPath, [main, ...args.split(' ')], {
    cwd: folderWith(FILES),
    input,
    encoding: 'utf8',
  });

test.each(['--json', '--format text'])('verify accepts what synth %s prints', (flag) => {
  const { stdout } = atlas(`synth f.pla --output 1 --algorithm dual-product ${flag}`);
  expect(atlas('verify f.pla - --output 1', stdout)).toMatchObject({
    status: 0,
    stdout: 'Valid. 2×1, area 2, critical path 2.\n',
  });
});

test.each(['synth f.pla --algorithm dual-product', 'verify f.pla right.txt'])(
  "%s prints SPICE with the user's model",
  (command) => {
    const { stdout } = atlas(`${command} --output 1 --format spice --spice-model own.mod`);
    expect(stdout.split('\n', 3)).toEqual([
      '* "Switching lattice", 2 rows by 1 columns',
      '.model nswitch nmos vto=0.31',
      '.model pswitch pmos',
    ]);
  },
);

test('verify says how it read both files', () => {
  expect(atlas('verify f.pla -', 'col1,col2\nx0,!x2\nx1,!x2\n').stderr.split('\n')).toEqual([
    'Read as a PLA: output 0 of 2 (f), on 3 inputs (x0, x1, x2). Choose another with --output.',
    'warning: Line 1: "col1,col2" is taken as a header, and passed over.',
    '',
  ]);
});

test('synth reads binary AIGER from standard input', () => {
  const aiger = Buffer.from('aig 65 64 0 1 1\n130\n\x02\x7e', 'latin1');
  const { stdout, stderr } = atlas('synth - --algorithm dual-product', aiger);
  expect([stdout.split(/\s+/).sort().join(''), stderr.split('\n')[0]]).toEqual([
    'x0x63',
    'Read as AIGER: output 0 of 1, on 2 of its 64 inputs (x0, x63).',
  ]);
});

test('verify fails on a wrong lattice', () => {
  const { status, stdout } = atlas('verify f.pla wrong.txt --output 1 --json');
  expect([status, JSON.parse(stdout).expected]).toEqual([1, false]);
});

test.each([
  ['synth f.pla --output 0 --spice-model own.mod', '--spice-model needs --format spice.'],
  ['synth none.pla', 'Cannot read none.pla: there is no such file.'],
  ['synth f.pla --output 2', 'f.pla: There is no output 2: the file has 2 outputs, counted from 0.'],
  [
    'synth f.pla --shape 3',
    "option '--shape <RxC>' argument '3' is invalid. It must be rows by columns, such as 4x5.",
  ],
])('%s is refused in one line', (args, message) => {
  expect(atlas(args)).toMatchObject({ status: 1, stdout: '', stderr: `error: ${message}\n` });
});

test('Ctrl-C prints the best lattice so far', async () => {
  const child = spawn(
    process.execPath,
    [main, 'synth', 'hard.tt', '--algorithm', 'exact', '--seconds', '100', '--threads', '1', '--json'],
    { cwd: folderWith(FILES) },
  );
  const chunks = [];
  child.stdout.on('data', (chunk) => chunks.push(chunk));
  child.stderr.on('data', (chunk) => child.killed || !/\d s /.test(chunk) || child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([0, null]);
  const printed = Buffer.concat(chunks);
  expect(JSON.parse(printed).seconds).toBeLessThan(100);
  expect(atlas('verify hard.tt -', printed).status).toBe(0);
});

test('synth says when a shape is proved too small', () => {
  expect(atlas('synth - --shape 1x1', 'a b').stderr).toContain(
    'The function does not fit that shape: proved.',
  );
});
