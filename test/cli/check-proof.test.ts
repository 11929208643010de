import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { folderWith } from '../formats/support.js';
import { lacksTool } from '../support/outside.js';

function workshop() {
  const cwd = folderWith({ 'parity.tt': '0x6996', 'other.tt': '0x6997' });
  const main = packagePath('dist/src/cli/main.js');
  const atlas = (args) => spawnSync(process.execPath, [main, ...args.split(' ')], { cwd, encoding: 'utf8' });
  return { atlas, at: (...parts) => join(cwd, ...parts) };
}

const refused = (message) => ({ status: 1, stdout: '', stderr: expect.stringContaining(message) });

test('synth certifies what its bound rests on, and check-proof accepts only that', () => {
  const { atlas, at } = workshop();
  const { stderr, status } = atlas('synth parity.tt --certificate all --seconds 100');
  expect([status, readdirSync(at('all'))]).toEqual([0, ['3x4']]);
  expect(stderr).toContain('The structural bound excludes 1×14, 2×7');
  expect(atlas('check-proof parity.tt all')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no lattice has an area below 15.'),
  });
  expect(atlas('check-proof other.tt all')).toMatchObject(refused('The claim is about another function.'));
});

test('check-proof refuses a cut proof, a foreign formula, and a wider question than was proved', () => {
  const { atlas, at } = workshop();
  const made = atlas('synth parity.tt --shape 3x4 --max-delay 4 --certificate one --seconds 100');
  expect(made.stderr).toContain('Certificate for 3×4 with a critical path of at most 4: one');
  expect(atlas('check-proof parity.tt one --shape 3x4 --max-delay 4').status).toBe(0);
  expect(atlas('check-proof parity.tt one --shape 3x4')).toMatchObject(refused('does not rule out 3×4.'));
  const changed = (file, change) => {
    cpSync(at('one'), at('copy'), { recursive: true });
    writeFileSync(at('copy', file), change(readFileSync(at('copy', file), 'utf8')));
    return atlas('check-proof parity.tt copy');
  };
  expect(changed('proof.lrat', (text) => text.replace(/.*\n$/, ''))).toMatchObject(refused('ends before'));
  expect(changed('formula.cnf', (text) => `${text}0\n`)).toMatchObject(
    refused('is not the formula of this claim'),
  );
  expect(changed('claim.json', (text) => text.replace('"rows": 3', '"rows": 0'))).toMatchObject(
    refused('`rows`'),
  );
});

test.skipIf(lacksTool('cadical'))(
  "check-proof takes an outside solver's DRAT",
  () => {
    const { atlas, at } = workshop();
    atlas('synth parity.tt --shape 3x4 --certificate one --seconds 100');
    rmSync(at('one', 'proof.lrat'));
    expect(atlas('check-proof parity.tt one')).toMatchObject(refused('There is no proof.lrat in one.'));
    spawnSync('cadical', ['--no-binary', 'formula.cnf', 'proof.drat'], { cwd: at('one') });
    expect(atlas('check-proof parity.tt one').stdout).toContain('Proved: the function does not fit 3×4.');
  },
  300_000,
);
