import { readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { AtlasError, type ErrorCode, notFound } from '../support/atlas-error.js';

/** These would fail for every file alike. */
const FATAL: readonly ErrorCode[] = ['UNAUTHENTICATED', 'UNAVAILABLE', 'STORAGE_FULL'];

function filesIn(folder: string, extensions: readonly string[]): string[] {
  const entries = readdirSync(folder)
    .filter((name) => !/^\.|^readme(?:\.|$)/i.test(name))
    .sort();
  return entries.flatMap((name) => {
    const path = join(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return filesIn(path, extensions);
    if (extensions.includes(extname(name).toLowerCase())) return path;
    console.error(`${path}: left out, since it does not end in ${extensions.join(', ')}`);
    return [];
  });
}

/** Each file named, and each with one of the extensions in a folder named. */
export function listFiles(paths: readonly string[], extensions: readonly string[]): string[] {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? filesIn(path, extensions) : path,
  );
  if (files.length === 0) throw notFound(`No file in ${paths.join(', ')} ends in ${extensions.join(', ')}.`);
  return files;
}

/** A file that is refused is reported and fails the command, and the rest go on. */
export async function forEachFile(
  files: readonly string[],
  handle: (path: string) => Promise<void>,
): Promise<void> {
  for (const path of files) {
    try {
      await handle(path);
    } catch (error) {
      if (!(error instanceof AtlasError) || FATAL.includes(error.code)) throw error;
      console.error(`error: ${path}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
