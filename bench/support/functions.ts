import { existsSync, readdirSync, readFileSync } from 'node:fs';
import {
  functionOf,
  type OpenFile,
  openFile,
  readFunction,
} from '../../src/formats/function/read-functions.js';
import type { BooleanFunction } from '../../src/logic/boolean-function.js';
import type { AnyFunction } from '../../src/logic/wide-function.js';
import { type GeneratedBenchmark, generatedBenchmarks } from '../../src/suites/generated-suites.js';
import { AtlasError } from '../../src/support/atlas-error.js';
import { packagePath } from '../../src/support/package-path.js';

/** The benchmark files and the independent checker live beside the checkout. */
export function sharedPath(...parts: string[]): string {
  return packagePath('..', 'shared', ...parts);
}

/** `ex5:43`. Without a number it means output 0. */
export function splitLabel(label: string): { benchmark: string; output: number } {
  const [benchmark, output = '0'] = label.split(':');
  return { benchmark, output: Number(output) };
}

const PLA_FOLDERS = ['benchmarks', 'circuits', 'circuits/revlib'] as const;

function plaPath(label: string, folder: string): string {
  return sharedPath(folder, `${splitLabel(label).benchmark}.pla`);
}

export function plaFolder(label: string): (typeof PLA_FOLDERS)[number] | undefined {
  return PLA_FOLDERS.find((folder) => existsSync(plaPath(label, folder)));
}

/** Null when no PLA of that benchmark is at hand. */
export function plaText(label: string): string | null {
  const folder = plaFolder(label);
  return folder ? readFileSync(plaPath(label, folder), 'utf8') : null;
}

let generated: GeneratedBenchmark[] | undefined;

export function generatedBenchmark(label: string): GeneratedBenchmark | undefined {
  generated ??= generatedBenchmarks();
  return generated.find((each) => each.benchmark === splitLabel(label).benchmark);
}

function generatedFunction(label: string): BooleanFunction | undefined {
  return generatedBenchmark(label)?.functions[splitLabel(label).output];
}

/** False for the papers' functions whose PLA is not at hand. */
export function hasFunction(label: string): boolean {
  return plaText(label) !== null || generatedFunction(label) !== undefined;
}

export function functionByLabel(label: string): BooleanFunction {
  const text = plaText(label);
  const fn =
    text === null
      ? generatedFunction(label)
      : readFunction(text, { format: 'pla', output: splitLabel(label).output });
  if (!fn) throw new AtlasError('NOT_FOUND', `No function is labelled ${label}.`);
  return fn;
}

/** Labels come circuit by circuit, and a large one takes seconds to parse. */
let lastOpened: { readonly benchmark: string; readonly file: OpenFile | null } | undefined;

export function anyFunctionByLabel(label: string): AnyFunction {
  const { benchmark, output } = splitLabel(label);
  if (lastOpened?.benchmark !== benchmark) {
    const text = circuitText(label);
    lastOpened = { benchmark, file: text === null ? null : openFile(text) };
  }
  return lastOpened.file ? functionOf(lastOpened.file.build(output)) : functionByLabel(label);
}

function namesIn(folder: string, extension: string): string[] {
  return readdirSync(sharedPath(folder))
    .flatMap((name) => (name.endsWith(extension) ? name.slice(0, -extension.length) : []))
    .sort();
}

export function plaBenchmarks(): string[] {
  return PLA_FOLDERS.flatMap((folder) => namesIn(folder, '.pla'));
}

export function epflBenchmarks(): string[] {
  return namesIn('circuits/epfl', '.blif');
}

/** Of a PLA, or of an EPFL circuit's BLIF. */
export function circuitText(label: string): string | null {
  const blif = sharedPath('circuits/epfl', `${splitLabel(label).benchmark}.blif`);
  return plaText(label) ?? (existsSync(blif) ? readFileSync(blif, 'utf8') : null);
}
