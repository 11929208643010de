// Finds a lattice in a sheet, between its title, its header and its row numbers.
import { plainCell, type SheetRow, sheetRows } from '../sheet.js';
import { type Line, parseError, passOver, quoted } from '../text.js';
import { type CellTests, type Grid, withinCellLimit } from './written-grid.js';

interface GridRow extends Line {
  readonly line: number;
  readonly cells: string[];
  /** The empty cells before the first. */
  readonly indent: number;
  /** The place of an empty cell between two others, or -1. */
  readonly hole: number;
  readonly isDelimited: boolean;
}

const INDEX_HEADING = /^(?:#|index|idx|id|no\.?|rows?|unnamed: 0)$/i;

const COLUMN_HEADING = /^col(?:umn)?[_ ]?\d+$/i;

function gridRow(row: SheetRow, { isCell }: CellTests): GridRow {
  const { number, text, gaps } = row;
  const line = { number, text, line: number, indent: 0, hole: -1, isDelimited: false };
  // A name may hold a comma, a quote or a bar.
  const words = text.split(/\s+/);
  if (words.every(isCell)) return { ...line, cells: words, isDelimited: text.includes('\t') };
  const isDelimited = gaps.some((gap) => gap !== '');
  const cells: string[] = [];
  let hole = -1;
  // Tabs also align columns, so two of them leave no cell empty.
  const separators = (at: number): number => gaps[at].replaceAll('\t', '').length;
  for (const [at, field] of row.cells.entries()) {
    if (at > 0 && hole < 0 && separators(at) > 1 && gaps[at] !== '||') hole = cells.length;
    const isMath = /\\[a-z]+ |[!~¬] |^not /i.test(field);
    const parts = isCell(field)
      ? [field]
      : (isMath ? plainCell(field, number).replace(/([!~¬]) +/g, '$1') : field).split(/\s+/);
    for (const cell of !isDelimited || parts.every(isCell) ? parts : [field]) cells.push(cell);
  }
  const parts = text.split(';').filter((part) => part.trim() !== '').length;
  if (parts > 1 && cells.length > parts && cells.every(isCell) && !text.includes('"'))
    throw parseError(number, 'a ";" here could end a cell or a row. Write each row on a line of its own.');
  return { ...line, cells, hole, indent: separators(0), isDelimited };
}

function* gridRows(text: string, tests: CellTests): Generator<GridRow> {
  for (const row of sheetRows(text)) yield gridRow(row, tests);
}

/** As `0 1 2`, `col1 col2` or `A B C`. */
function isSeries(labels: readonly string[], isLabel: CellTests['isLabel']): boolean {
  const [, stem, start] = /^(\D{0,20})([01])$/.exec(plainCell(labels[0] ?? '', 0)) ?? [];
  const nth = (at: number): string => (start ? stem + (Number(start) + at) : String.fromCharCode(65 + at));
  const isNth = (label: string, at: number): boolean =>
    plainCell(label, 0) === nth(at) && (/^[01]$/.test(label) || isLabel(label));
  return labels.length > 0 && labels.every(isNth);
}

function isConstants(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '0' || cell === '1');
}

/** `model` is a row of the lattice. A row of short names that are no inputs is a mistake, and not a note. */
function isNote({ cells }: GridRow, model: GridRow, { isCell, knowsNames }: CellTests): boolean {
  const isWord = (cell: string): boolean =>
    /^[^-!~¬]*(?:\p{L}{3}|\p{Lu}\p{Ll}|=|\d[x×]\d)[^'’′]*$/u.test(cell.slice(0, 80));
  const fits = cells.length === model.cells.length;
  if (!knowsNames && fits)
    return (
      cells.length > 1 &&
      cells.every((cell) => isWord(cell) && /^[\p{L} ]+$/u.test(cell)) &&
      !model.cells.some((cell) => /\p{L}{2}/u.test(cell))
    );
  if (!knowsNames) return cells.some(isWord);
  const unknown = cells.filter((cell) => !isCell(cell));
  return unknown.some(isWord) && (!fits || 2 * unknown.length > cells.length);
}

/** Whether the row heads the columns alone, or also a column of row numbers. Null if it is no header. */
function headerKind(row: GridRow, model: GridRow, tests: CellTests): 'plain' | 'indexed' | null {
  const { cells } = row;
  const { isLabel, isCell, knowsNames } = tests;
  if (cells.length === model.cells.length - 1) {
    if (isSeries(cells, (label) => isLabel(label) || !knowsNames)) return 'indexed';
    return row.indent > model.indent && isNote(row, model, tests) ? 'indexed' : null;
  }
  if (cells.length !== model.cells.length) return null;
  if (isSeries(cells, isLabel) && !isConstants(cells)) return 'plain';
  const hasCorner = INDEX_HEADING.test(cells[0])
    ? isLabel(cells[0])
    : !isCell(cells[0]) && /[\\/]/.test(cells[0]);
  if (hasCorner && (isSeries(cells.slice(1), isLabel) || cells.every(isLabel))) return 'indexed';
  const isColumn = (cell: string): boolean => COLUMN_HEADING.test(cell) && isLabel(cell);
  if (cells.filter(isColumn).length < 2 || model.cells.some(isColumn)) return null;
  const other = cells.find((cell) => !isColumn(cell));
  if (other === undefined) return 'plain';
  throw parseError(
    row.number,
    `the column ${quoted(other)} is not headed as the lattice's are. Leave it out.`,
  );
}

function withoutFirstColumn(rows: readonly GridRow[], warnings: string[]): GridRow[] {
  const labels = rows.slice(0, 3).map((row) => row.cells[0]);
  warnings.push(
    `Column 1, ${quoted(labels.join(', ') + (rows.length > 3 ? ', …' : ''))}, is taken as row numbers, and passed over.`,
  );
  return rows.map((row) => ({ ...row, cells: row.cells.slice(1) }));
}

/** Without its header a data frame's numbering of two rows or columns is also valid cells. */
function doubtfulGrid(rows: readonly GridRow[], hasHeader: boolean, warnings: string[]): Grid {
  const isCounted = (cells: readonly string[]): boolean => rows[0].isDelimited && cells.join() === '0,1';
  const isHeader = !hasHeader && rows.length > 1 && isCounted(rows[0].cells);
  if (
    !isHeader &&
    !(rows.length === 2 && rows[0].cells.length > 1 && isCounted(rows.map((row) => row.cells[0])))
  )
    return { rows, warnings };
  const others = [...warnings];
  if (isHeader) passOver([rows[0]], 'a header', others);
  warnings.push(
    `The first ${isHeader ? 'row' : 'column'}, 0 and 1, is read as cells. If it is a data frame's numbering, leave it out.`,
  );
  return {
    rows,
    warnings,
    unnumbered: { rows: isHeader ? rows.slice(1) : withoutFirstColumn(rows, others), warnings: others },
  };
}

export function gridOfSheet(text: string, tests: CellTests): Grid {
  const all = withinCellLimit(gridRows(text, tests));
  const warnings: string[] = [];
  const isCells = ({ cells }: GridRow): boolean =>
    cells.slice(Math.min(1, cells.length - 1)).every(tests.isCell);
  const last = all.findLastIndex(
    (row) => isCells(row) && (row.cells.length > 1 || tests.isCell(row.cells[0])),
  );
  if (last < 0) return { rows: all, warnings };
  const model = all[last];
  const width = model.cells.length;
  const first = all.findIndex(
    (row) => row === model || !(headerKind(row, model, tests) || isNote(row, model, tests)),
  );
  const end = all.slice(last + 1).every((row) => isNote(row, model, tests)) ? last + 1 : all.length;
  const header = all[first - 1];
  if (header && header.cells.length > width && isSeries(header.cells, tests.isLabel))
    throw parseError(
      header.line,
      `this header has ${header.cells.length} columns, but the rows have ${width}.`,
    );
  const kind = header && headerKind(header, model, tests);
  const hasHeader = Boolean(kind) || header?.cells.length === width;
  passOver(all.slice(0, hasHeader ? first - 1 : first), 'a title', warnings);
  if (hasHeader) passOver([header], 'a header', warnings);
  passOver(all.slice(end), 'a note', warnings);
  const rows = all.slice(first, end);
  const indent = rows.reduce((least, row) => Math.min(least, row.indent), rows[0].indent);
  for (const row of rows) {
    const empty = row.indent > indent ? 0 : row.hole;
    if (empty >= 0)
      throw parseError(row.line, `cell ${empty + 1} is empty. Write 0 for a switch that is always off.`);
  }
  const labels = rows.map((row) => row.cells[0]);
  const isNumbered = isSeries(labels, tests.isLabel);
  const hasLabels =
    kind === 'indexed'
      ? isNumbered || labels.every(tests.isLabel)
      : isNumbered && rows.length > 1 && !isConstants(labels);
  if (hasLabels && width > 1) return { rows: withoutFirstColumn(rows, warnings), warnings };
  // A header with no row numbers under its empty corner is a row that lacks a cell.
  if (kind === 'indexed' && header.cells.length < width && header.cells.every(tests.isCell))
    return { rows: all.slice(first - 1, end), warnings };
  return doubtfulGrid(rows, hasHeader, warnings);
}
