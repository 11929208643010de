// A time-out names its limit, and how to raise it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../formats/support.js';
import { command, hardFunction } from '../support/atlas.js';
import { multiplierBit } from '../support/wide-functions.js';

test('a shape that stays undecided is not said to need no certificate', async () => {
  const folder = folderWith({ 'f.txt': hardFunction(1, 7).truthTable });
  const args = ['--shape', '5x6', '--seconds', '0.2', '--certificate', join(folder, 'proofs')];
  const { stdout, stderr } = await command(['synth', join(folder, 'f.txt'), ...args]);
  expect(stdout + stderr).toMatch(/undecided.*--seconds|--seconds.*undecided/is);
  expect(stderr).not.toContain('is needed');
});

test('a netlist that takes too long to read is not called too intricate', async () => {
  // Two copies of a hard function, which differ nowhere.
  const one = multiplierBit(14).replace(/OUTPUT\((\w+)\)/, 'p = BUFF($1)');
  const other = one
    .replace(/INPUT.*\n/g, '')
    .replace(/\bg(\d)/g, 'h$1')
    .replace('p =', 'q =')
    .replace(/x(\d+)/g, (_, at) => `x${(Number(at) + 14) % 28}`);
  const folder = folderWith({ 'f.bench': `${one}\n${other}\nOUTPUT(y)\ny = XOR(p, q)` });
  const { status, stderr } = await command(['synth', join(folder, 'f.bench')], {
    ATLAS_MAX_READ_SECONDS: '1',
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/the 1 s for reading a file. ATLAS_MAX_READ_SECONDS raises/),
  ]);
});
