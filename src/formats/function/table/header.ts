// The names above a table's columns.
import type { SheetRow } from '../../sheet.js';
import { parseError } from '../../text.js';
import { marksOf } from './marks.js';
import { splitCells, type TableRow } from './table-rows.js';

const OUTPUT_HEADING = /^outputs?\b/i;
/** A title may have as many words as the table has columns. */
const TITLE = /\b(?:the|for|truth|table)\b|^\p{L}{3,} [\d.]+(?::|$)|[:.]$/iu;

/** What the rows show, which a header must fit. */
export interface TableShape {
  readonly first: TableRow;
  readonly isNumbered: boolean;
  readonly hasRemarks: boolean;
}

/** The last headings may be expressions of the others, with spaces in them. */
function withFormulaHeadings(words: readonly string[], width: number): string[] | null {
  const [heads, tail] = [words.slice(0, width - 1), words.slice(width - 1).join(' ')];
  const mentioned = new Set(tail.split(/[^\p{L}\p{N}_]+/u));
  const firstFormula = heads.findIndex((word, at) => heads.indexOf(word) < at || !/^[\p{L}_]/u.test(word));
  const inputs = firstFormula < 0 ? heads : heads.slice(0, firstFormula);
  if (!inputs.some((word) => word.length < 4 && mentioned.has(word))) return null;
  return firstFormula < 0 ? [...heads, tail] : [...inputs, ...Array(width - inputs.length).fill('')];
}

/** A heading for each cell or for each packed value, empty where there is none. Null if the line is a title. */
export function headingsOf(
  line: SheetRow,
  { first, isNumbered, hasRemarks }: TableShape,
): readonly string[] | null {
  if (line.cells.length === 1 && TITLE.test(line.text)) return null;
  const width = first.cells.length;
  const splittings = [
    splitCells(line, () => false),
    splitCells(line, () => true, /\s{2,}/),
    splitCells(line, () => true),
  ];
  const [cells, , words] = splittings.map((row) => row.cells);
  const fitting = (count: number): readonly string[] | undefined =>
    splittings.find((row) => row.cells.length === count && count > Number(isNumbered))?.cells;
  const packedWidth = first.cells.map((cell) => marksOf(cell) ?? '?').join('').length;
  // A data frame leaves out the heading of its row numbers.
  const short = isNumbered ? fitting(width - 1) : undefined;
  if (short === cells && line.gaps[0] !== '') return ['', ...cells];
  const whole = fitting(width) ?? fitting(packedWidth);
  if (whole) return whole;
  if (hasRemarks && cells.length > width) return cells.slice(0, width);
  if (short) return ['', ...short];
  if (words.length > 1 && first.gaps[words.length] > first.gaps[1])
    return [...words, ...Array(width - words.length).fill('')];
  const withFormulas =
    line.text.includes('=') || words.length < width ? null : withFormulaHeadings(words, width);
  if (withFormulas) return withFormulas;
  const isNames =
    cells.length > 2 || (words.length > 1 && words.every((word) => /^\p{L}{1,3}\d*$/u.test(word)));
  if (!isNames || cells.some((cell) => OUTPUT_HEADING.test(cell))) return null;
  throw parseError(
    line.number,
    `this header does not have one name for each of the ${width} columns. If it is a title, start it with #.`,
  );
}

/** A heading over packed values is a bus such as `A[1..0]`, or a letter for each. */
export function unpackedNames(heading: string, count: number): string[] {
  if (count === 1 || heading === '') return Array(count).fill(heading);
  const parts = heading.includes(' ') ? heading.split(/\s+/) : (heading.match(/\p{L}\d*/gu) ?? []);
  const isLetters = parts.join('') === heading.replace(/\s/g, '') && !/^(?:in|out|sel)$/i.test(heading);
  if (isLetters && new Set(parts).size === count && parts.length === count) return parts;
  const [, bus = heading, from = count - 1, to = 0] =
    /^(.*?)[[<(](\d+)(?::|\.\.)(\d+)[\]>)]$/.exec(heading) ?? [];
  const step = Number(from) < Number(to) ? 1 : -1;
  return Array.from({ length: count }, (_, at) => `${bus}[${Number(from) + step * at}]`);
}

/** The cell of a row that a line such as `Inputs,,,Output` puts the first output over, or -1. */
export function headedOutput(above: readonly SheetRow[], { gaps }: TableRow): number {
  const offsets = (all: readonly number[]): number[] => {
    let offset = 0;
    return all.map((gap) => {
      if (gap > 1) offset += gap;
      return offset;
    });
  };
  for (const line of above.slice(-2)) {
    const row = splitCells(line, () => false);
    const at = row.cells.findIndex((cell) => OUTPUT_HEADING.test(cell));
    if (at > 0 && line.gaps.join('').length >= gaps.length - 1)
      return offsets(gaps).indexOf(offsets(row.gaps)[at]);
  }
  return -1;
}
