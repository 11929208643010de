import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : findRoot(parent);
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside the package, the same from the source and from `dist`. Threads load from `dist`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
