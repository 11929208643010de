import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { scratchFolder } from '../support/atlas.js';

// The abort that this prevents is a race, so V8 is asked about its cause instead.
const PROBE = `import { parentPort, workerData } from 'node:worker_threads';
const optimizesInBackground = () => %IsConcurrentRecompilationSupported();
if (workerData === 'post') parentPort.postMessage(optimizesInBackground());
export default () => ({ value: optimizesInBackground() });`;

const STARTS = {
  'a lone thread': `const { startThread } = await load('support/start-thread.js');
    startThread(probe, { workerData: 'post' }).on('message', console.log);`,
  'a thread of the pool': `const pool = new (await load('jobs/thread-pool.js')).ThreadPool(probe);
    console.log(await pool.withThread({ role: 'job', name: 'test' }, (thread) => thread({})));
    await pool.close();`,
};

test.each(Object.entries(STARTS))('%s leaves no compilation running that could outlive it', (_, start) => {
  const [probe, main] = ['probe.mjs', 'main.mjs'].map((name) => join(scratchFolder(), name));
  writeFileSync(probe, PROBE);
  writeFileSync(
    main,
    `const load = (path) => import(${JSON.stringify(pathToFileURL(packagePath('dist/src')))} + '/' + path);
    const probe = ${JSON.stringify(relative(packagePath('.'), probe))};
    console.log(%IsConcurrentRecompilationSupported());
    ${start}`,
  );
  const output = execFileSync(process.execPath, ['--allow-natives-syntax', main], { encoding: 'utf8' });
  expect(output).toBe('true\nfalse\n');
});
