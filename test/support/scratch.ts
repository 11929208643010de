// One temporary folder for a whole test run.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folders of what the first test to want it starts, and what then runs until all have ended. */
export const [SHARED_CLUSTER, SHARED_SERVER] = ['cluster', 'server'];

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'atlas-tests-'));
  project.provide('scratch', folder);
  return async () => {
    const { Cluster } = await import('../../src/store/embedded/cluster.js');
    const pidFile = join(folder, SHARED_SERVER, 'pid');
    if (existsSync(pidFile)) process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL');
    for (const name of [SHARED_CLUSTER, SHARED_SERVER])
      if (existsSync(join(folder, name))) await new Cluster(join(folder, name)).stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
}
