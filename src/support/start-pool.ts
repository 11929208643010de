import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { packagePath } from './package-path.js';
import { makeThreadsSafeToEnd } from './start-thread.js';

/** Threads that run a script of the package. Apart from `startThread`, whose callers need not load piscina. */
export function startPool(script: string, options: ConstructorParameters<typeof Piscina>[0]): Piscina {
  makeThreadsSafeToEnd();
  return new Piscina({
    filename: pathToFileURL(packagePath(script)).href,
    // Some tasks wait on timers or on threads of their own, which a blocked loop would starve.
    atomics: 'disabled',
    ...options,
  });
}
