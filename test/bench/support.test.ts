import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { checkResult } from '../../bench/support/check.js';
import { packagePath } from '../../src/support/package-path.js';
import { folderWith } from '../formats/support.js';
import { lacksShared } from '../support/outside.js';

test('a benchmark runs each case apart, reports a failure, and resumes after a torn line', () => {
  const script = `import { runBenchmark } from '${pathToFileURL(packagePath('dist/bench/support/driver.js'))}';
    await runBenchmark({ name: 'toy', seconds: 1, cases: () => ['a', 'b', 'bad'].map((key) => ({ key })),
      run: ({ key }) => { if (key === 'bad') throw new Error('wrong'); return { pid: process.pid }; },
      report: (rows) => console.log(JSON.stringify(rows)) });`;
  const cwd = folderWith({ 'toy.mjs': script });
  const run = (...flags) => {
    const { status, stdout } = spawnSync(process.execPath, ['toy.mjs', '--results', 'toy.jsonl', ...flags], {
      cwd,
    });
    return { status, rows: JSON.parse(stdout) };
  };
  const [first] = run('--only', '^a').rows;
  expect(first.peakMegabytes).toBeGreaterThan(0);
  appendFileSync(join(cwd, 'toy.jsonl'), '{"key":"b","pi');
  const { status, rows } = run('--jobs', '2');
  expect([status, rows[0], rows.length]).toEqual([1, first, 2]);
  expect(rows[1].pid).not.toBe(first.pid);
  expect(run('--report')).toEqual({ status: 0, rows });
});

test.skipIf(lacksShared)('the independent checker accepts a right lattice and nothing else', async () => {
  await checkResult('2-out-of-2:0', [['x0'], ['x1']]);
  await expect(checkResult('2-out-of-2:0', [['x0'], ['x1']], { maxDelay: 1 })).rejects.toThrow(
    'longer than 1',
  );
  await expect(checkResult('b12:1', [['1']])).rejects.toThrow('should be 0');
  await expect(checkResult('alu4:5', [Array(100).fill('1')])).rejects.toThrow('should be 0');
});
