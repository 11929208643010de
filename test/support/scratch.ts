// One temporary folder for a whole test run.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folder of the PostgreSQL that the first test to want it starts, and that runs until all have ended. */
export const SHARED_CLUSTER = 'shared';

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'atlas-tests-'));
  project.provide('scratch', folder);
  return async () => {
    const { Cluster } = await import('../../src/store/embedded/cluster.js');
    if (existsSync(join(folder, SHARED_CLUSTER))) await new Cluster(join(folder, SHARED_CLUSTER)).stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
}
