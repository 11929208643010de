// Turns the rows of a table into columns of values with names, leaving out row numbers and remarks.
import { counted, parseError, passOver, quoted } from '../../text.js';
import { headedOutput, headingsOf, unpackedNames } from './header.js';
import { isValue, marksOf } from './marks.js';
import { splitCells, type TableRow, type TableText } from './table-rows.js';

export interface Columns {
  /** Null without a header. */
  readonly names: readonly string[] | null;
  /** How strongly each column is set off from the one before: 0 within a cell. */
  readonly gaps: readonly number[];
  /** The column under a heading such as "Outputs", or -1. */
  readonly headedOutput: number;
  readonly rows: readonly { readonly line: number; readonly marks: string }[];
}

const NUMBERING = /^(?:[#№]?|no\.?|nr\.?|rows?|index|idx|dec(?:imal)?|minterms?|case|line|unnamed: 0)$/i;
const MAP_AXIS = /^(?:0 1|00 01 (?:11 10|10 11))$/;

function checkNotKarnaughMap({ above, rows }: TableText): void {
  const [top, ...rest] = [
    ...above.slice(-1).map((line) => splitCells(line, () => true)),
    ...rows.slice(0, 6),
  ];
  for (const [axis, body] of [[top, rest] as const, [rest[0], rest.slice(1)] as const]) {
    if (!MAP_AXIS.test(body.map((row) => row.cells[0]).join(' '))) continue;
    const corner = axis.cells.slice(0, 1 - body[0].cells.length);
    if (MAP_AXIS.test(axis.cells.slice(corner.length).join(' ')) && !corner.some(isValue))
      throw parseError(
        axis.number,
        'this is a Karnaugh map, which cannot be read. Write a row for each input, or list the minterms.',
      );
  }
}

/** A remark may follow the values of some rows. */
function evenRows(rows: readonly TableRow[]): readonly TableRow[] {
  if (rows.every((row) => row.cells.length === rows[0].cells.length)) return rows;
  const valueEnd = ({ cells }: TableRow): number => cells.findLastIndex(isValue) + 1;
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(valueEnd(row), (counts.get(valueEnd(row)) ?? 0) + 1);
  const [width] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  return rows.map((row) => {
    if (row.cells.length === width) return row;
    if (valueEnd(row) === width && row.cells.slice(width).join('').length > 2)
      return { ...row, cells: row.cells.slice(0, width) };
    throw parseError(
      row.number,
      `this row has ${counted(row.cells.length, 'cell')}, but others have ${width}. No cell may be empty: write - for either value.`,
    );
  });
}

function isLabels(cells: readonly string[], heading?: string): boolean {
  if (!cells.some(isValue)) return true;
  if (heading !== undefined && NUMBERING.test(heading) && cells.every((cell, at) => cell === String(at)))
    return true;
  const isNumbers =
    cells.every((cell) => /^(?:0|[1-9]\d*)\.?$/.test(cell)) && new Set(cells).size === cells.length;
  return isNumbers && cells.some((cell) => /[2-9]/.test(cell));
}

function checkValues(rows: readonly TableRow[], column: number): void {
  const width = marksOf(rows[0].cells[column])?.length;
  const hasDigits = rows.some(({ cells }) => cells[column] === '0');
  for (const { number, cells } of rows) {
    const cell = cells[column];
    const marks = marksOf(cell);
    // Among digits, an l is a mistyped 1 rather than "low".
    if (marks === null || (hasDigits && cell === 'l'))
      throw parseError(number, `${quoted(cell)} is not a value. Write 0, 1, or - for either.`);
    if (marks.length !== width)
      throw parseError(
        number,
        `${quoted(cell)} has ${counted(marks.length, 'digit')}, but the first in its column has ${width}. Keep leading zeros.`,
      );
  }
}

/** A table on its side has a line for each name, with its values after it. */
function turnedColumns(rows: readonly TableRow[]): Columns | null {
  const count = rows[0].cells.length - 1;
  const isLine = ({ cells: [name, ...values] }: TableRow): boolean =>
    /^(?!m\d)\p{L}/u.test(name) && values.every((cell) => marksOf(cell)?.length === 1);
  const names = rows.map(({ cells }) => cells[0]);
  if (count <= rows.length || !rows.every(isLine) || new Set(names).size < names.length || names.length < 2)
    return null;
  if (names.every((name) => isValue(name) && !/^[fxy]$/.test(name))) return null;
  const marksAt = (at: number): string => rows.map(({ cells }) => marksOf(cells[at + 1])).join('');
  return {
    names,
    gaps: names.map(() => 1),
    headedOutput: -1,
    rows: Array.from({ length: count }, (_, at) => ({ line: rows[0].number, marks: marksAt(at) })),
  };
}

export function columnsOf(table: TableText, warnings: string[]): Columns {
  checkNotKarnaughMap(table);
  const { above, below } = table;
  const rows = evenRows(table.rows);
  const [first] = rows;
  const cellsOf = (column: number): string[] => rows.map((row) => row.cells[column]);
  const header = above.at(-1);
  const hasRemarks = rows.some((row, at) => row !== table.rows[at]);
  const isNumbered = isLabels(cellsOf(0), '');
  const headings = header ? headingsOf(header, { first, isNumbered, hasRemarks }) : null;
  passOver([...(headings ? above.slice(0, -1) : above), ...below], 'a title or a note', warnings);
  const turned = !headings && turnedColumns(rows);
  if (turned) {
    warnings.push('The table is read on its side, with a line for each input and output.');
    return turned;
  }
  if (hasRemarks) warnings.push('The words after the values of some rows are passed over.');
  const isPerCell = headings?.length === first.cells.length;
  const kept = [...first.cells.keys()].filter((column) => {
    const heading = isPerCell ? headings[column] : undefined;
    if (!isLabels(cellsOf(column), heading)) return true;
    const named = heading ? `, ${quoted(heading)},` : '';
    warnings.push(`Column ${column + 1}${named} is taken as row numbers or remarks, and passed over.`);
    return false;
  });
  for (const column of kept) checkValues(rows, column);
  const widthOf = (column: number): number => (marksOf(first.cells[column]) as string).length;
  const gapBefore = (column: number): number =>
    rows.reduce((least, row) => Math.min(least, row.gaps[column]), first.gaps[column]);
  // For each column of values, the cell that it starts, or null within a cell.
  const starts = kept.flatMap((column): (number | null)[] => [
    column,
    ...Array(widthOf(column) - 1).fill(null),
  ]);
  const names = isPerCell
    ? kept.flatMap((column) => unpackedNames(headings[column], widthOf(column)))
    : headings?.slice(-starts.length);
  const seen = new Set<string>();
  const repeated = names?.find((name) => name !== '' && seen.size === seen.add(name).size);
  if (header && repeated)
    throw parseError(
      header.number,
      `two columns are named ${quoted(repeated)}. Keep one table, with a name for each column.`,
    );
  return {
    names: names?.some((name) => /\D/.test(name)) ? names : null,
    gaps: starts.map((column) => (column === null ? 0 : gapBefore(column))),
    headedOutput: starts.indexOf(headedOutput(above, first)),
    rows: rows.map(({ number, cells }) => ({
      line: number,
      marks: kept.map((column) => marksOf(cells[column])).join(''),
    })),
  };
}
