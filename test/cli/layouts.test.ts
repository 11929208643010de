import { spawnSync } from 'node:child_process';
import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { folderWith } from '../formats/support.js';
import { lacksShared, sharedPath } from '../support/outside.js';

const FILES = {
  'and.pla': '.i 2\n.o 1\n.ilb a b\n11 1\n',
  'latin.expr': 'a c + b c',
  'latin.txt': 'a b c\nb c a\nc a b\n',
};
const node = (args, cwd, input) => spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
const atlas = (args, cwd = folderWith(FILES)) =>
  node([packagePath('dist/src/cli/main.js'), ...args.split(' ')], cwd);

test.skipIf(lacksShared)(
  'synth --objective volume prints a layout that an independent checker passes',
  () => {
    const cwd = folderWith(FILES);
    const { stdout, stderr } = atlas('synth and.pla --objective volume --json --svg drawn', cwd);
    expect(stderr).toContain('2×1 in 2 layers, volume 6, optimal.');
    expect(JSON.parse(stdout)).toMatchObject({ area: 2, layerCount: 2, volume: 6, optimal: true });
    expect(node([realpathSync(sharedPath('tools/check.mjs')), 'and.pla', '0'], cwd, stdout).stdout).toBe(
      'ok 2x1, 2 layers\n',
    );
    expect(readdirSync(join(cwd, 'drawn'))).toEqual(['layer-1.svg', 'layer-2.svg']);
  },
);

test('synth says so when it has no layout within the limits', () => {
  const { status, stdout } = atlas('synth latin.expr --max-layers 1 --max-delay 2 --seconds 0.001 --json');
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({
    status: 1,
    cells: null,
    layers: null,
    volume: null,
  });
});

test('route offers a stretched copy of a lattice that cannot be wired', () => {
  const { status, stdout, stderr } = atlas('route latin.expr --lattice latin.txt --seconds 100 --json');
  expect(stderr).toMatch(/A copy with (row|column) \d repeated can be wired/);
  const { outcome, cells, stretched } = JSON.parse(stdout);
  expect({ status, outcome, cells }).toEqual({ status: 1, outcome: 'impossible', cells: null });
  expect(stretched.lines.rows.length + stretched.lines.cols.length).toBe(7);
  expect(stretched.layers).toHaveLength(stretched.layerCount);
});
