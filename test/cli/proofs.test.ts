import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, scratchFolder, useSharedAtlas } from '../support/atlas.js';
import { lacksTool } from '../support/outside.js';

const atlas = useSharedAtlas();

test.skipIf(lacksTool('cadical'))("the manual's round trip closes an open shape either way", async () => {
  const text = 'a b + b c + c d + d e + e a';
  await atlas.get(`mutation { importBenchmark(input: { name: "open", text: "${text}" }) { added } }`);
  const env = { ATLAS_URL: atlas.url, ATLAS_TOKEN: await atlas.tokenFor('A cluster') };
  const fetched = async (shape) => {
    const folder = scratchFolder();
    expect(await command(['fetch-proof', 'open:0', folder, '--shape', shape], env)).toMatchObject({
      status: 0,
    });
    return folder;
  };
  const solved = async (shape) => {
    const cwd = await fetched(shape);
    writeFileSync(
      join(cwd, 'solution.txt'),
      spawnSync('cadical', ['--no-binary', 'formula.cnf', 'proof.drat'], { cwd }).stdout,
    );
    return (await command(['submit-proof', 'open:0', cwd], env)).stdout;
  };
  expect(await solved('3x3')).toContain('open:0 does not fit 3×3, a new refutation.');
  expect(await solved('3x4')).toContain('open:0: 3×4 = 12, lattice');
  const file = join(scratchFolder(), 'open.expr');
  writeFileSync(file, text);
  expect((await command(['check-proof', file, await fetched('3x3')])).stdout).toContain('does not fit 3×3.');
});
