// Tells a truth table by rows from a PLA's bare cubes, from tables on one line, and from expressions.
import { AtlasError } from '../../../support/atlas-error.js';
import { READ_LIMITS } from '../../limits.js';
import { isValue, marksOf } from './marks.js';
import { type TableRow, type TableText, tableText } from './table-rows.js';

/** Enough for a table under a page of notes. */
const [SAMPLE_CHARACTERS, SAMPLE_LINES] = [2 ** 16, 300];
const OPERATOR = /^(?:and|or|xor|not)$|[&^~!=(·∧∨⊕¬]|(?<!\dE)\+|.\*|\*./i;

function sampleOf(text: string): TableText | null {
  const lastBreak = Math.max(...['\r', '\n'].map((mark) => text.lastIndexOf(mark, SAMPLE_CHARACTERS)), 0);
  try {
    // A spreadsheet's error would hide the table that it is in.
    const sample = text.length > SAMPLE_CHARACTERS ? text.slice(0, lastBreak) : text;
    return tableText(sample.replace(/#(?=[A-Z]{1,5}[/?!])/g, ''), SAMPLE_LINES);
  } catch (error) {
    // The reader of the text's true format has its own word on it.
    if (error instanceof AtlasError) return null;
    throw error;
  }
}

/** `x0` may be two packed values, but is far more often a name. */
function isPlainValue(cell: string): boolean {
  return isValue(cell) && !/^(?:x\d+|\*)$/i.test(cell);
}

function isFormula({ text, cells }: TableRow): boolean {
  const hasOperator = /^[\p{L}_][\w\][]* ?=/u.test(text) || cells.some((cell) => OPERATOR.test(cell));
  return hasOperator && cells.filter((cell) => /^[01]$/.test(cell)).length < 3 + Number(text.includes('='));
}

function areMintermLists(rows: readonly TableRow[]): boolean {
  const isRising = (cell: string, at: number, cells: readonly string[]): boolean =>
    at === 0 || Number(cell) > Number(cells[at - 1]);
  return rows.every(({ text, cells }) => text.includes(',') && cells.every(isRising));
}

/** Digits other than 0 and 1 belong to a PLA, unless they number the rows at either end. */
function areBinary(rows: readonly TableRow[]): boolean {
  const areBinaryBetween = (from: number, to?: number): boolean =>
    rows.every(({ cells }) => cells.slice(from, to).every((cell) => /^[-01]+$/.test(cell)));
  const lastCells = new Set(rows.map(({ cells }) => cells.at(-1)));
  return areBinaryBetween(1) || (areBinaryBetween(0, -1) && lastCells.size === Math.max(4, rows.length));
}

/** For rows of digits with nothing above them. */
function areBareRows(rows: readonly TableRow[], isTable: boolean): boolean {
  if (areMintermLists(rows) || !areBinary(rows)) return false;
  const [{ cells, text }] = rows;
  if (/[,;>:]/.test(text) || cells.join('').length === 2) return true;
  const [{ length }] = cells;
  if (Math.max(length, cells.length - 2) > READ_LIMITS.tableInputs) return false;
  // A table on one line may have its digits in groups.
  const areGroups = length >= 4 && cells.every((cell) => cell.length === length);
  if (cells.length !== 2) return !areGroups;
  if (areGroups && 2 * rows.length <= 2 ** length && rows.length < SAMPLE_LINES) return false;
  // A PLA's cubes have dashes, and seldom list a 0.
  const listsZeros = rows.some((row) => /^0+$/.test(row.cells[1]));
  const cubes = rows.map((row) => row.cells[0]);
  const mayOverlap =
    cubes.some((cube) => cube.includes('-')) || (cells[1].length > 1 && new Set(cubes).size < rows.length);
  return isTable || (listsZeros && !mayOverlap);
}

/** Products such as `t f` are made of values' names too, but have no digits and repeat no name. */
function areValuesBeyondDoubt(rows: readonly TableRow[], hasHeader: boolean): boolean {
  const values = rows.map(({ cells }) => cells.filter(isPlainValue));
  return (
    values.every((cells) => cells.some((cell) => /[01]/.test(cell))) ||
    values.some((cells) => new Set(cells).size < cells.length) ||
    (hasHeader && rows.length > 3 && rows.every(({ cells }, at) => cells.length === values[at].length))
  );
}

/** With `isTable`, the text is known not to be a PLA. */
export function isByRows(text: string, isTable: boolean = false): boolean {
  const { above = [], rows: all = [], below = [] } = sampleOf(text) ?? {};
  const rows = all.filter((row) => row.cells.some(isPlainValue) && !isFormula(row));
  if (4 * rows.length < 3 * all.length || rows.length === 0) return false;
  if (rows.every(({ cells }) => cells.length === 1)) {
    const marks = rows.map(({ cells }) => marksOf(cells[0]));
    const isColumn =
      marks.every((mark) => mark?.length === 1) &&
      (rows.length > 3 || rows.every((row) => /^[01]/.test(row.text)));
    return isColumn && rows.length > Math.max(1, above.length + below.length);
  }
  if (!areValuesBeyondDoubt(rows, above.length > 0)) return false;
  if (rows.length === 1) {
    const headings = above.at(-1)?.cells.flatMap((cell) => cell.split(/\s+/)) ?? [];
    const isHeaded =
      headings.length === rows[0].cells.length && !headings.some((word) => OPERATOR.test(word));
    return isHeaded && below.length === 0 && rows[0].cells.every(isValue);
  }
  if (above.length > 0 || rows.some(({ cells }) => cells.some((cell) => /[^-\d~]/.test(cell)))) return true;
  return areBareRows(rows, isTable);
}
