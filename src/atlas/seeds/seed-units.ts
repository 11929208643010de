// The seeds in the units that a database loads one by one, and remembers by their digests.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../support/package-path.js';
import { pluck } from '../../support/pluck.js';
import { sha256 } from '../../support/sha256.js';
import { sum } from '../../support/sum.js';
import { functionClaims } from './load-claims.js';
import { RECORDS_FOLDER, type RecordFile, recordPath, seededBenchmarks } from './record-files.js';

/** The suites of circuits that are seeded whether or not a paper uses them. */
const CIRCUIT_SUITES: readonly string[] = ['mcnc', 'revlib', 'epfl'];

export interface SeedUnit {
  readonly name: string;
  readonly digest: string;
  readonly bytes: number;
  /** These are set for a file of records. */
  readonly benchmark?: string;
  readonly suite?: string;
  /** A circuit that no paper uses. They are most of the seeds, so they load last, or when asked for. */
  readonly isExtra?: boolean;
}

let named: ReadonlySet<string> | undefined;

export function isExtra({ benchmark, suite }: Pick<RecordFile, 'benchmark' | 'suite'>): boolean {
  named ??= new Set(functionClaims().map(({ label }) => label?.split(':')[0] as string));
  return CIRCUIT_SUITES.includes(suite) && !named.has(benchmark);
}

function unitOf(name: string, contents: readonly Buffer[]): SeedUnit {
  return { name, digest: sha256(...contents), bytes: sum(pluck(contents, 'length')) };
}

function folderUnit(name: string, path: string): SeedUnit {
  return unitOf(
    name,
    readdirSync(path)
      .sort()
      .map((file) => readFileSync(join(path, file))),
  );
}

function recordsUnit(benchmark: string, folder: string): SeedUnit {
  const content = readFileSync(recordPath(benchmark, folder));
  const suite = /"suite": *"([^"]*)"/.exec(content.toString('utf8', 0, 1000))?.[1] ?? '';
  return {
    ...unitOf(`records/${benchmark}`, [content]),
    benchmark,
    suite,
    isExtra: isExtra({ benchmark, suite }),
  };
}

let packaged: readonly SeedUnit[] | undefined;

export function seedUnits(folder: string = RECORDS_FOLDER): readonly SeedUnit[] {
  if (folder === RECORDS_FOLDER && packaged) return packaged;
  const units = [
    folderUnit('claims', packagePath('seeds', 'published')),
    folderUnit('generated', packagePath('dist', 'src', 'suites')),
    ...seededBenchmarks(folder)
      .map((name) => recordsUnit(name, folder))
      .sort((a, b) => Number(a.isExtra) - Number(b.isExtra)),
  ];
  if (folder === RECORDS_FOLDER) packaged = units;
  return units;
}
