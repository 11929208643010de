import { stringify } from 'csv-stringify/sync';
import type { Shape } from '../lattice/lattice.js';

/** Markup of our own. Users' text must not get into it unescaped. */
export interface Latex {
  readonly latex: string;
}

export type TableCell = string | number | boolean | null | undefined | Latex;
export type TableFormat = 'csv' | 'latex';

const LATEX_SPELLINGS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '×': '$\\times$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  // After the \\ that ends a row, these two would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
};

export function escapeLatex(cell: TableCell): string {
  if (typeof cell === 'object' && cell !== null) return cell.latex;
  return String(cell ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|×≤≥[*&%$#_{}]/g, (mark) => LATEX_SPELLINGS[mark] ?? `\\${mark}`);
}

/** Such as 3×5 = 15, or 3×5×4 = 60 for a value that is not the area. `mark` is set as a superscript. */
export function latexSize({ rows, cols }: Shape, value: number, bold: boolean, mark: string = ''): Latex {
  const sides = value === rows * cols ? [rows, cols] : [rows, cols, value / (rows * cols)];
  const size = `${sides.join('{\\times}')}=${value}`;
  return { latex: `$${bold ? `\\mathbf{${size}}` : size}${mark && `^{${mark}}`}$` };
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. Numbers stay numbers. */
function csvCell(cell: TableCell): string {
  return typeof cell === 'string' && /^\s*[-=+@＝＋－＠]|^[\t\r]/.test(cell)
    ? `'${cell}`
    : String(cell ?? '');
}

export interface TableEnd {
  readonly totals?: readonly TableCell[];
  /** A line under a LaTeX table. */
  readonly note?: TableCell;
}

/** A CSV file, or a LaTeX `tabular` that needs no package. */
export function writeTable(
  header: readonly TableCell[],
  body: readonly (readonly TableCell[])[],
  format: TableFormat,
  { totals, note }: TableEnd = {},
): string {
  const rows = totals ? [...body, totals] : body;
  // Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own.
  if (format === 'csv')
    return stringify(
      [header, ...rows].map((row) => row.map(csvCell)),
      { quoted_match: /[;\t\r]/ },
    );
  const line = (row: readonly TableCell[]): string => `${row.map(escapeLatex).join(' & ')} \\\\`;
  const isFigure = (cell: TableCell): boolean =>
    typeof cell === 'number' || (typeof cell === 'object' && cell !== null);
  const alignment = header.map((_, col) => (rows.some((row) => isFigure(row[col])) ? 'r' : 'l')).join('');
  return [
    `\\begin{tabular}{${alignment}}`,
    '\\hline',
    line(header),
    '\\hline',
    ...body.map(line),
    '\\hline',
    ...(totals ? [line(totals), '\\hline'] : []),
    ...(note ? [`\\multicolumn{${header.length}}{l}{\\footnotesize ${escapeLatex(note)}} \\\\`] : []),
    '\\end{tabular}\n',
  ].join('\n');
}
