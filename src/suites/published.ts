// The papers' result tables. Each row is a claim: a figure with no lattice behind it.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { packagePath } from '../support/package-path.js';

interface PublishedRow {
  /** A key of `seeds/sources.json`. */
  readonly source: string;
  readonly table: string;
}

interface FunctionRow extends PublishedRow {
  /** What the paper prints. Its number is often not the output's. */
  readonly label: string;
  /** Our label, `benchmark:output`, as inferred from the paper's figures. */
  readonly function: string;
}

export interface PublishedLattice extends FunctionRow {
  readonly algorithm: string;
  readonly maxDelay: number | null;
  readonly rows: number;
  readonly cols: number;
  readonly criticalPath: number | null;
  readonly seconds: number | null;
  readonly timedOut: boolean;
  readonly claimedOptimal: boolean;
}

export interface PublishedLowerBound extends FunctionRow {
  readonly area: number;
}

export interface PublishedLayout extends FunctionRow {
  readonly algorithm: string;
  readonly literals: number;
  readonly rows: number;
  readonly cols: number;
  /** Null where the heuristic failed. */
  readonly layers: number | null;
  readonly seconds: number | null;
}

export interface PublishedHyperterm extends PublishedRow {
  readonly n: number;
  readonly simpleGates: number;
  readonly hypergates: number;
  readonly separateGates: number | null;
}

const TEXT_COLUMNS: readonly string[] = ['source', 'table', 'label', 'function', 'algorithm'];
const FLAG_COLUMNS: readonly string[] = ['timed_out', 'claimed_optimal'];

function fieldOf([column, text]: [string, string]): [string, string | number | boolean | null] {
  const key = column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  if (TEXT_COLUMNS.includes(column)) return [key, text];
  if (FLAG_COLUMNS.includes(column)) return [key, text === 'yes'];
  return [key, text === '' ? null : Number(text)];
}

function readTable<Row>(name: string): Row[] {
  const records = parse<Record<string, string>>(readFileSync(packagePath('seeds/published', `${name}.csv`)), {
    columns: true,
  });
  return records.map((record) => Object.fromEntries(Object.entries(record).map(fieldOf)) as Row);
}

export function publishedLattices(): PublishedLattice[] {
  return readTable('lattices');
}

export function publishedLowerBounds(): PublishedLowerBound[] {
  return readTable('lower-bounds');
}

export function publishedLayouts(): PublishedLayout[] {
  return readTable('layouts');
}

export function publishedHyperterms(): PublishedHyperterm[] {
  return readTable('hyperterms');
}
