import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { valueAt } from '../../src/logic/boolean-function.js';
import { AtlasError } from '../../src/support/atlas-error.js';

/** The inputs, then the values from minterm 0 up. */
export const shown = (fn) =>
  `${fn.inputs.join(' ')}: ${Array.from({ length: 2 ** fn.inputs.length }, (_, m) => valueAt(fn, m))
    .map((value) => (value === null ? '-' : +value))
    .join('')}`;

/** The message of the AtlasError that it throws, or null. Any other error is a crash. */
export function refusal(act) {
  try {
    act();
    return null;
  } catch (error) {
    if (error instanceof AtlasError) return error.message;
    throw error;
  }
}

/** A folder with these files, removed when the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'atlas-formats-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
