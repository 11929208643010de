// The package as a user gets it, outside the checkout. It needs the npm registry, so it runs in CI.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../src/support/package-path.js';
import { Atlas, scratchFolder } from './support/atlas.js';

const USE = `import { readFunction, synthesize, type SynthesisResult } from 'lattice-atlas';
const result: SynthesisResult = await synthesize(readFunction('a ^ b ^ c'));
// @ts-expect-error The types are real, not any.
result.nothing;
console.log(result.lattice?.cells.length);`;

test.skipIf(!process.env.CI)(
  'the tarball serves the seeded atlas, synthesizes, and imports with types',
  { timeout: 400_000 },
  async () => {
    const cwd = scratchFolder();
    const run = (file, args, options) => execFileSync(file, args, { cwd, encoding: 'utf8', ...options });
    const [{ filename }] = JSON.parse(
      run('npm', ['pack', '--json', '--pack-destination', cwd], { cwd: packagePath() }),
    );
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', ['install', '--prefer-offline', '--no-audit', '--loglevel=error', `./${filename}`]);

    const main = join(cwd, 'node_modules/.bin/lattice-atlas');
    writeFileSync(join(cwd, 'f.expr'), 'a b + !a c');
    expect(JSON.parse(run(main, ['synth', 'f.expr', '--json']))).toMatchObject({
      lowerBound: 4,
      optimal: true,
    });

    writeFileSync(join(cwd, 'use.ts'), USE);
    run(packagePath('node_modules/.bin/tsc'), [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'use.ts',
    ]);
    expect(run(process.execPath, ['use.js'])).toBe('9\n');

    const atlas = await new Atlas(join(cwd, 'data'), { main }).start();
    try {
      expect(await atlas.get('{ function(ref: { label: "b12:1" }) { best { area } optimal } }')).toEqual({
        best: { area: 15 },
        optimal: true,
      });
      expect(await (await fetch(atlas.url)).text()).toContain('<script type="module"');
    } finally {
      await atlas.stop();
    }
  },
);
