import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * V8 shares a module's optimized code among threads for as long as one of them holds the module.
 * Without this, each job's new thread would optimize the solver again, on a second core.
 */
export function keepSolverCompiled(): Promise<WebAssembly.Module> {
  compiled ??= readFile(createRequire(import.meta.url).resolve('cadical-wasm/cadical.wasm')).then((bytes) =>
    WebAssembly.compile(bytes),
  );
  return compiled;
}
