import { stringify } from 'csv-stringify/sync';

export type TableCell = string | number | boolean | null | undefined;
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
  return String(cell ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|×≤≥[*&%$#_{}]/g, (mark) => LATEX_SPELLINGS[mark] ?? `\\${mark}`);
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. Numbers stay numbers. */
function csvCell(cell: TableCell): string {
  return typeof cell === 'string' && /^\s*[-=+@＝＋－＠]|^[\t\r]/.test(cell)
    ? `'${cell}`
    : String(cell ?? '');
}

/** A CSV file, or a LaTeX `tabular` that needs no package. */
export function writeTable(
  header: readonly string[],
  rows: readonly (readonly TableCell[])[],
  format: TableFormat,
): string {
  // Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own.
  if (format === 'csv')
    return stringify(
      [header, ...rows].map((row) => row.map(csvCell)),
      { quoted_match: /[;\t\r]/ },
    );
  const line = (row: readonly TableCell[]): string => `${row.map(escapeLatex).join(' & ')} \\\\`;
  const alignment = header
    .map((_, col) => (rows.some((row) => typeof row[col] === 'number') ? 'r' : 'l'))
    .join('');
  return [
    `\\begin{tabular}{${alignment}}`,
    '\\hline',
    line(header),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}
