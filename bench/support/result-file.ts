import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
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

/** Results as JSON lines, appended as they come so that a run resumes. A key's last line counts. */
export class ResultFile<Result extends object> {
  readonly results: Map<string, Result> = new Map();
  /** Where a line that an interruption cut short begins. */
  private tornAt: number | null = null;

  constructor(readonly path: string) {
    if (!existsSync(path)) return;
    const bytes = readFileSync(path);
    const end = bytes.lastIndexOf('\n') + 1;
    if (end < bytes.length) this.tornAt = end;
    for (const line of bytes.toString('utf8', 0, end).split('\n').filter(Boolean)) {
      const { key, ...result } = JSON.parse(line);
      this.results.set(key, result);
    }
  }

  add(key: string, result: Result): void {
    mkdirSync(dirname(this.path), { recursive: true });
    if (this.tornAt !== null) truncateSync(this.path, this.tornAt);
    this.tornAt = null;
    appendFileSync(this.path, `${JSON.stringify({ key, ...result })}\n`);
    this.results.set(key, result);
  }
}
