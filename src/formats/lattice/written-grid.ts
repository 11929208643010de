// A lattice's cells as words, before they are matched to inputs.
import { MAX_CELLS } from '../../lattice/lattice.js';
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit } from '../limits.js';
import { parseError } from '../text.js';

export interface WrittenRow {
  /** Null in a JSON object, whose parser keeps no lines. */
  readonly line: number | null;
  readonly cells: string[];
}

export interface Grid {
  readonly rows: readonly WrittenRow[];
  readonly warnings: string[];
  /** The other reading, when a first row or column of 0 and 1 could be a data frame's numbering. */
  readonly unnumbered?: Grid;
}

export interface CellTests {
  readonly isCell: (word: string) => boolean;
  /** Whether the word, being no input's name, may label a row or a column. */
  readonly isLabel: (word: string) => boolean;
  /** Without the inputs' names nearly any word is a cell, and only the grid's shape tells a title. */
  readonly knowsNames: boolean;
}

export function rowError({ line }: WrittenRow, index: number, cause: string): AtlasError {
  return line === null
    ? new AtlasError('PARSE_ERROR', `Row ${index + 1}: ${cause}`)
    : parseError(line, cause);
}

export function withinCellLimit<Row extends WrittenRow>(rows: Iterable<Row>): Row[] {
  const all: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    cells += row.cells.length;
    checkLimit(Math.max(cells, all.push(row)), MAX_CELLS, 'cells');
  }
  return all;
}
