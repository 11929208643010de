// What tests need from outside the project. Without it they skip, except in CI, where they run and fail.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagePath } from '../../src/support/package-path.js';

const inCi = Boolean(process.env.CI);

export const sharedPath = (...parts) => packagePath('..', 'shared', ...parts);

export const toolPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** For `test.skipIf`. */
export const lacksShared = !inCi && !existsSync(sharedPath('benchmarks'));

/** For `test.skipIf`. */
export const lacksTool = (name) => !inCi && !toolPath(name);
