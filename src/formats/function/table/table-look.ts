// Tells a truth table by rows from a PLA's bare cubes, from tables on one line, and from expressions.
import { AtlasError } from '../../../support/atlas-error.js';
import { isValue, marksOf } from './marks.js';
import { type TableRow, type TableText, tableText } from './table-rows.js';

/** Enough for a table under a page of notes. */
const [SAMPLE_CHARACTERS, SAMPLE_LINES] = [2 ** 16, 300];
const OPERATOR = /^(?:\*|and|or|xor|not)$|[+&^~!=(·∧∨⊕]/i;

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

function isRising(cells: readonly string[]): boolean {
  return cells.every((cell, at) => at === 0 || Number(cell) > Number(cells[at - 1]));
}

/** For rows of digits with nothing above them. */
function areBareRows(rows: readonly TableRow[], isTable: boolean): boolean {
  const all = rows.map((row) => row.cells);
  const [first] = all;
  // Lists of minterms have other digits, and so may a PLA.
  const isBinary = (cells: readonly string[]): boolean => cells.every((cell) => /^[-01]+$/.test(cell));
  if (all.every(isRising) && rows[0].text.includes(',')) return false;
  if (
    !all.every((cells) => isBinary(cells.slice(1))) &&
    !(
      all.length > 3 &&
      all.every((cells) => isBinary(cells.slice(0, -1))) &&
      new Set(all.map((cells) => cells.at(-1))).size === all.length
    )
  )
    return false;
  const mayBeDigitGroups = first[0].length >= 4 && first.every((cell) => cell.length === first[0].length);
  if (first.length !== 2) return !mayBeDigitGroups;
  if ((first[0].length === 1 && first[1].length === 1) || /[,;>:]/.test(rows[0].text)) return true;
  // Two groups on each line may also be a PLA's cubes, or the halves of a table.
  if (mayBeDigitGroups && 2 * all.length <= 2 ** first[0].length && all.length < SAMPLE_LINES) return false;
  const listsZeros = all.some((cells) => /^0+$/.test(cells[1]));
  return isTable || (listsZeros && all.every(([inputs]) => !inputs.includes('-')));
}

/** With `isTable`, the text is known not to be a PLA. */
export function isByRows(text: string, isTable: boolean = false): boolean {
  const { above = [], rows: all = [], below = [] } = sampleOf(text) ?? {};
  const isFormula = ({ cells }: TableRow): boolean =>
    cells.some((cell) => OPERATOR.test(cell) && !isValue(cell)) &&
    cells.filter((cell) => /^[01]$/.test(cell)).length < 3;
  const rows = all.filter(
    (row) =>
      row.cells.some(isValue) &&
      !isFormula(row) &&
      !/ = /.test(row.text.slice(0, 12).replace(/^[-01x ]+ = [-01x]/, '')),
  );
  if (rows.length === 0 || 2 * rows.length < all.length) return false;
  if (rows.every(({ cells }) => cells.length === 1))
    return (
      rows.length > Math.max(1, above.length + below.length) &&
      rows.every(({ cells }) => marksOf(cells[0])?.length === 1)
    );
  // A product such as `t f` has values' names too, but repeats none of them.
  const hasDigits = rows.every(({ cells }) => cells.some((cell) => /^[-01x]*[01][-01x.,]*$/i.test(cell)));
  const repeats = rows.some(({ cells }) =>
    cells.some((cell, at) => isValue(cell) && cell !== '*' && cells.indexOf(cell) < at),
  );
  if (
    !hasDigits &&
    !repeats &&
    !(above.length > 0 && rows.length > 1 && rows.every(({ cells }) => cells.every(isValue)))
  )
    return false;
  if (rows.length === 1) {
    const headings = above.at(-1)?.cells.flatMap((cell) => cell.split(/\s+/)) ?? [];
    const isHeaded =
      headings.length === rows[0].cells.length && !headings.some((word) => OPERATOR.test(word));
    return isHeaded && below.length === 0 && rows[0].cells.every(isValue);
  }
  if (above.length > 0 || rows.some(({ cells }) => cells.some((cell) => /[^-\d~]/.test(cell)))) return true;
  return areBareRows(rows, isTable);
}
