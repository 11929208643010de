import { badInput } from './atlas-error.js';

/** The system's refusal of a user's path, as an error for the user. Any other error stays as it is. */
export function asFileError(error: unknown): unknown {
  const { syscall, message } = error as NodeJS.ErrnoException;
  return syscall === undefined ? error : badInput(`A file cannot be used. ${message}.`);
}

export async function writeInto(path: string, write: () => Promise<unknown>): Promise<void> {
  await write().catch((error: Error) =>
    Promise.reject(badInput(`Cannot write to ${path}: ${error.message}.`)),
  );
}
