// One temporary folder for a whole test run.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'atlas-tests-'));
  project.provide('scratch', folder);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
