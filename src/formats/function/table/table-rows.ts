// Finds the rows of values in a sheet, and the lines above and below them.
import { plainCell, type SheetRow, sheetRows } from '../../sheet.js';
import type { Line } from '../../text.js';
import { isSpelledLike, isValue, marksOf } from './marks.js';

export interface TableRow extends Line {
  readonly cells: readonly string[];
  /** How strongly each cell is set off from the one before. A bar or an empty column counts the most. */
  readonly gaps: readonly number[];
}

export interface TableText {
  readonly above: SheetRow[];
  readonly rows: TableRow[];
  readonly below: SheetRow[];
}

const DIVIDER = /^(?:[-=]+>|[:=→⇒|])$/;
const ROW_NUMBER = /^[#(]?m?_?\d+[.:)]?$/i;
const STRENGTH: Readonly<Record<string, number>> = { ',': 2, '\t': 2, '|': 3 };

/** The row with each cell that `splits` allows cut at its spaces. */
export function splitCells(
  { number, text, cells, gaps }: SheetRow,
  splits: (words: string[]) => boolean,
  space: RegExp = /\s+/,
): TableRow {
  const row = { number, text, cells: [] as string[], gaps: [] as number[] };
  let gap = 0;
  for (const [at, cell] of cells.entries()) {
    const plain = plainCell(cell, number);
    const words = plain.length > 2 ? plain.split(space) : [];
    for (const separator of gaps[at]) gap += STRENGTH[separator];
    for (const word of words.length > 1 && splits(words) ? words : [plain]) {
      if (DIVIDER.test(word)) {
        gap += STRENGTH['|'];
        continue;
      }
      row.cells.push(word);
      row.gaps.push(gap || 1);
      gap = 0;
    }
  }
  return row;
}

function tableRow(row: SheetRow): TableRow {
  const isData = (word: string): boolean => isValue(word) || ROW_NUMBER.test(word) || DIVIDER.test(word);
  return splitCells(row, (words) => row.cells.length === 1 || 2 * words.filter(isData).length > words.length);
}

/** About half of it is values, or more. It may still be a header, such as `x y f`. */
function holdsValues({ cells }: TableRow): boolean {
  const values = cells.filter(isValue);
  if (cells.length > 1 && values.join('').length < 2 && !/^\d+$/.test(cells[0])) return false;
  return values.length > 0 && 2 * values.length >= cells.length - Number(values.length > 2);
}

/** A data frame without names numbers its columns. */
function isNumbering(cells: readonly string[]): boolean {
  return cells.length > 2 && cells.every((cell, at) => cell === String(at + Number(cells[0] === '1')));
}

function isHeaderOf({ cells }: TableRow, later: readonly TableRow[]): boolean {
  if (isNumbering(cells)) return true;
  if (cells.some((cell) => /^[01.]+$/.test(cell)) || new Set(cells).size < cells.length) return false;
  const spellings = new Set(later.flatMap((row) => row.cells.map((cell) => cell.toLowerCase())));
  const isName = (cell: string, at: number): boolean =>
    isValue(later[0]?.cells[at] ?? '0') &&
    !isSpelledLike(cell, spellings) &&
    !ROW_NUMBER.test(cell) &&
    (/^x[01]$/i.test(cell) || /^[01]$/.test(marksOf(cell) ?? '0'));
  return cells.some(isName);
}

/** Next to the table, a line with a digit for a cell is a faulty row, and neither a header nor a note. */
function isFaultyRow(line: SheetRow | undefined, { cells: model }: TableRow): line is SheetRow {
  const cells = line ? tableRow(line).cells : [];
  if (/^(?:else|otherwise|default|others?)\b/i.test(cells[0] ?? '')) return isValue(cells[cells.length - 1]);
  return (
    cells.length === model.length &&
    cells.some((cell) => /^[01]$/.test(cell)) &&
    cells.every((cell) => cell.length < 3) &&
    !isNumbering(cells)
  );
}

/** Programs print rows as lists. */
function withoutBrackets(text: string): string {
  const lines = /^\s*\[\s*\[[^\r\n]*\]\s*$/.test(text) ? text.replace(/\], ?\[/g, ']\n[') : text;
  return lines.replace(/^[ \t]{0,80}[[(]{1,2}([^[\]()\r\n]*)[\])]{1,2},?[ \t]*$|^[[\]]$/gm, '$1');
}

/** `most` stops after that many lines, which is enough to tell the format. */
export function tableText(text: string, most: number = Infinity): TableText {
  const above: SheetRow[] = [];
  const rows: TableRow[] = [];
  let below: SheetRow[] = [];
  /** The sources of the first rows, which may turn out to be a title and a header. */
  const sources: SheetRow[] = [];
  for (const sheetRow of sheetRows(withoutBrackets(text))) {
    if (above.length + rows.length + below.length >= most) break;
    const row = tableRow(sheetRow);
    if (row.cells.every((cell) => /^[-–—]+$/.test(cell))) continue;
    if (!holdsValues(row)) {
      (rows.length > 0 ? below : above).push(sheetRow);
      continue;
    }
    if (sources.length < 8) sources.push(...below.slice(0, 8), sheetRow);
    for (const between of below) rows.push(tableRow(between));
    rows.push(row);
    below = [];
  }
  if (rows.length === 0) return { above, rows, below };
  const header = sources
    .slice(0, 8)
    .findLastIndex(
      (_, at) =>
        at + 1 < rows.length &&
        rows.slice(0, at).every(({ cells }) => cells.some((cell) => /\p{L}/u.test(cell) && !isValue(cell))) &&
        isHeaderOf(rows[at], rows.slice(at + 1, 64)),
    );
  above.push(...sources.slice(0, header + 1));
  rows.splice(0, header + 1);
  if (isFaultyRow(above.at(-1), rows[0])) rows.unshift(tableRow(above.pop() as SheetRow));
  if (isFaultyRow(below[0], rows[0])) rows.push(tableRow(below.shift() as SheetRow));
  return { above, rows, below };
}
