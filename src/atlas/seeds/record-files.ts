// `seeds/records/` holds one JSON file per benchmark. docs/seeds.md describes the format.

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Refutation } from '../../lattice/lower-bound.js';
import type { SearchEffort } from '../../store/search-effort.js';
import { AtlasError } from '../../support/atlas-error.js';
import { packagePath } from '../../support/package-path.js';
import type { LineOf } from '../dump/dump-format.js';

export const RECORDS_FOLDER: string = packagePath('seeds', 'records');

export interface SeedCredit {
  readonly algorithm: string;
  readonly contributor: string;
  readonly date: string;
  readonly seconds?: number;
  /** How it was obtained. */
  readonly reference: string;
}

/** A run from cold that ended with the lattice or layout, for comparisons. */
export interface SeedRun {
  readonly version: number;
  readonly parameters: LineOf<'run'>['parameters'];
  readonly seconds: number;
  readonly timedOut: boolean;
}

export interface SeedLayout extends SeedCredit {
  /** The lines of the layout's text form. */
  readonly text: string[];
  readonly runs?: SeedRun[];
}

export interface SeedLattice extends SeedCredit {
  /** Rows of literals, separated by spaces. */
  readonly cells: string[];
  /** It is no record, and its critical path was too costly to find, so loading does not search long. */
  readonly delayUnknown?: true;
  readonly runs?: SeedRun[];
  readonly layouts?: SeedLayout[];
}

export interface SeedRefutation extends Refutation {
  /** Who proved it, unless our own prover did. */
  readonly contributor?: string;
}

export interface SeedFunction {
  readonly label: string;
  readonly outputName?: string;
  readonly inputs: string[];
  readonly fingerprint: string;
  readonly fullySpecified: boolean;
  readonly searched?: SearchEffort;
  readonly refuted: SeedRefutation[];
  /** The best comes first. */
  readonly lattices: SeedLattice[];
}

export interface RecordFile {
  readonly benchmark: string;
  readonly suite: string;
  readonly declaredInputs: string[];
  readonly functions: SeedFunction[];
}

export function recordPath(benchmark: string, folder: string = RECORDS_FOLDER): string {
  return join(folder, `${benchmark}.json`);
}

export function seededBenchmarks(folder: string = RECORDS_FOLDER): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.flatMap((name) => (name.endsWith('.json') ? name.slice(0, -'.json'.length) : [])).sort();
}

export function readRecordFile(benchmark: string, folder: string = RECORDS_FOLDER): RecordFile | undefined {
  if (!seededBenchmarks(folder).includes(benchmark)) return undefined;
  const path = recordPath(benchmark, folder);
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new AtlasError('PARSE_ERROR', `${path} cannot be read: ${(error as Error).message}`);
  }
}

export function readRecordFiles(folder: string = RECORDS_FOLDER): RecordFile[] {
  return seededBenchmarks(folder).map((benchmark) => readRecordFile(benchmark, folder) as RecordFile);
}

/** A line for each row of a grid, and for each value that holds no grid. */
function formatted(value: unknown, indent: string = '', isGrid: boolean = false): string {
  const flat = JSON.stringify(value);
  if (!isGrid && !/"(cells|text)":\[/.test(flat)) return flat;
  const inner = `${indent}\t`;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + formatted(item, inner)).join(',\n')}\n${indent}]`;
  const fields = Object.entries(value as object)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${inner}"${key}": ${formatted(field, inner, key === 'cells' || key === 'text')}`);
  return `{\n${fields.join(',\n')}\n${indent}}`;
}

/** False when the file already said the same. */
export function writeRecordFile(file: RecordFile, folder: string = RECORDS_FOLDER): boolean {
  const path = recordPath(file.benchmark, folder);
  const text = `${formatted(file)}\n`;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return false;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
  return true;
}
