import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { AtlasError } from './atlas-error.js';

function parsedLine(path: string, line: string): { key: string } {
  try {
    const value = JSON.parse(line);
    if (typeof value.key === 'string') return value;
  } catch {}
  throw new AtlasError('PARSE_ERROR', `${path} is not a file of results.`);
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
      const { key, ...result } = parsedLine(path, line);
      this.results.set(key, result as Result);
    }
  }

  add(key: string, result: Result): void {
    mkdirSync(dirname(this.path), { recursive: true });
    if (this.tornAt !== null) truncateSync(this.path, this.tornAt);
    this.tornAt = null;
    appendFileSync(this.path, `${JSON.stringify({ key, ...result })}\n`);
    this.results.set(key, result);
  }

  /** Writes the file anew, with one line for each of these keys, in their order. */
  keepOnly(keys: Iterable<string>): void {
    const lines = [...keys].map((key) => `${JSON.stringify({ key, ...this.results.get(key) })}\n`);
    writeFileSync(`${this.path}.new`, lines.join(''));
    renameSync(`${this.path}.new`, this.path);
    this.tornAt = null;
  }
}
