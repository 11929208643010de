import { packagePath } from '../../src/support/package-path.js';

/** Cells as one short string for each row. */
export function packCells(cells: readonly (readonly string[])[]): string[] {
  return cells.map((row) => row.join(' '));
}

export function unpackCells(rows: readonly string[]): string[][] {
  return rows.map((row) => row.split(' '));
}

export function resultPath(benchmark: string): string {
  return packagePath('bench/results', `${benchmark}.jsonl`);
}
