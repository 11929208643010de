// Rows of cells from plain text, CSV, TSV, Markdown, a drawn box or a LaTeX table.
import { MAX_CELLS } from '../lattice/lattice.js';
import { fromLatex, looksLikeLatex } from './latex.js';
import { checkLimit, READ_LIMITS } from './limits.js';
import { checkDecoded, type Line, parseError, rawLines } from './text.js';
import { plainMath } from './typeset.js';

export interface SheetRow extends Line {
  /** None is empty. Spaces do not split a cell. */
  readonly cells: string[];
  /** The separators before each cell and after the last: `,`, `|` or a tab. Two mark an empty cell. */
  readonly gaps: string[];
}

const TOKEN = /"((?:[^"]|""){0,600})"|([,;\t|])|\\\||\([^()|;\t]{0,200}\)|[^,;\t|"(\\]+|./g;
const RULE = /^(?=.*(?:--|~~|__|[=+|\u2500-\u257f—]))[-=~_+|:\s\u2500-\u257f—]+$/;
/** A `#` alone in a cell heads a column of row numbers. */
const COMMENT = /(?<!(?:^|[,;\t|]) {0,40}"?(?=#"? {0,40}[,;\t|]))#.*|^\s*(?:\/\/ |```|sep=.?$|"sep=.?"$).*/i;
const LATEX_TABLE = /\\begin\{(tabular[*x]?|array|longtable|[pbvBV]?matrix|smallmatrix)\}/g;
const LATEX_COLUMNS = /^\s?(?:\[\w\])?\s?\{(?:[^{}]|\{[^{}]{0,80}\}){0,2000}\}/;
const LATEX_RULE =
  /\\(?:hline|toprule|midrule|bottomrule|(?:cline|hhline|cmidrule(?:\(\w+\))?)\{[^{}]{0,80}\})|^\s*\[[\d.]+\w\w\]/g;
/** These would otherwise pass for comments, and take the rest of their row with them. */
const SPREADSHEET_ERROR = /#(?:NAME\?|N\/A\b|(?:REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|ERROR)!)/;

function rowOf(line: Line, fields: Iterable<readonly [string, 'cell' | 'gap']>): SheetRow {
  const [cells, gaps]: string[][] = [[], ['']];
  for (const [field, kind] of fields) {
    if (kind === 'gap') gaps[cells.length] += field;
    if (kind === 'gap' || field.trim() === '') continue;
    checkLimit(cells.push(field.trim()), MAX_CELLS, 'cells');
    gaps.push('');
  }
  return { ...line, cells, gaps };
}

function* fieldsOf(text: string): Generator<[string, 'cell' | 'gap']> {
  const unframed = text.replace(/[│┃║‖¦]/g, '|').replace(/^ *\||\| ?$/g, '');
  // With another separator at hand, a spreadsheet writes decimals with a comma.
  const plain = /[;\t]\S/.test(text) ? unframed.replace(/(?<=^|[;\t])([01]),0+(?=[;\t]|$)/g, '$1') : unframed;
  let field = '';
  for (const [token, inQuotes, gap] of plain.matchAll(TOKEN)) {
    if (!gap && inQuotes === undefined) {
      field += token;
      continue;
    }
    yield [field, 'cell'];
    field = '';
    yield gap ? [gap === ';' ? ',' : gap, 'gap'] : [inQuotes.replaceAll('""', '"'), 'cell'];
  }
  yield [field, 'cell'];
}

function* plainRows(text: string): Generator<SheetRow> {
  for (const { number, text: raw } of rawLines(text)) {
    const broken = /^\s*(?:# |\/\/ )/.test(raw) ? null : SPREADSHEET_ERROR.exec(raw)?.[0];
    const hint = broken === '#NAME?' ? ' Write negation there as !a, not -a.' : '';
    if (broken) throw parseError(number, `a spreadsheet turned a cell into ${broken}.${hint}`);
    const content = raw.replace(COMMENT, '');
    const line = { number, text: content.trim() };
    checkDecoded(line);
    if (RULE.test(line.text)) continue;
    const row = rowOf(line, fieldsOf(/^\t/.test(content) ? content.trimEnd() : line.text));
    if (row.cells.length > 0) yield row;
  }
}

/** The separator before each column, by a specification such as `{ccc|c}`. */
function latexGaps(specification: string): string[] {
  const columns = specification
    .replace(/\*\{(\d{1,3})\}\{([^{}]{1,20})\}/g, (_, count, each) => each.repeat(Number(count)))
    .replace(/[@<>!]?\{[^{}]*\}/g, '');
  return columns.split(/[a-zA-Z]/).map((bars) => bars.replace(/[^|]/g, '') || ',');
}

function* latexFields(text: string, gaps: readonly string[]): Generator<[string, 'cell' | 'gap']> {
  let column = 0;
  for (const field of text.replace(LATEX_RULE, '').split(/(?<!\\)&/)) {
    const [, span = '1', content = field] =
      /^\s*\\multicolumn\{(\d{1,3})\}\{[^{}]*\}\{(.*)\}/.exec(field) ?? [];
    for (let part = 0; part < Number(span); part++, column++) {
      if (column > 0) yield [gaps[column] ?? ',', 'gap'];
      // The marks of math mode keep a cell's LaTeX apart from plain text.
      if (part === 0) yield [content.trim().replace(/^[^$]*[_^\\][^$]*$/, '$$$&$$'), 'cell'];
    }
  }
}

function* latexRows(text: string): Generator<SheetRow> {
  const isFramed = text.search(LATEX_TABLE) >= 0;
  let [state, pending, start] = [isFramed ? 'before' : 'inside', '', 0];
  let gaps: string[] = [];
  const finished = (): SheetRow[] => {
    const row = rowOf(
      { number: start, text: pending.replace(LATEX_RULE, '').trim() },
      latexFields(pending, gaps),
    );
    pending = '';
    return row.cells.length > 0 ? [row] : [];
  };
  for (const line of rawLines(text)) {
    let rest = line.text.replace(/(?<!\\)%.*|^\s*(?:#|```).*/, '');
    const [opening, second] = rest.matchAll(LATEX_TABLE);
    if (second || (opening && state !== 'before'))
      throw parseError(line.number, 'a second table starts here. Keep one table in a file.');
    if (opening) {
      rest = rest.slice(opening.index + opening[0].length);
      const specification = /matrix/.test(opening[1]) ? '' : (LATEX_COLUMNS.exec(rest)?.[0] ?? '');
      gaps = latexGaps(
        specification
          .slice(specification.lastIndexOf(']') + 1)
          .trim()
          .slice(1, -1),
      );
      [state, rest] = ['inside', rest.slice(specification.length)];
    }
    if (state !== 'inside') continue;
    checkDecoded({ number: line.number, text: rest });
    const [body, after] = rest.split(/\\end\{/, 2);
    for (const [at, part] of body.split(/\\\\|\\tabularnewline|\\cr\b/).entries()) {
      if (at > 0) yield* finished();
      const content = part.replace(LATEX_RULE, '').trim();
      if (pending === '') start = line.number;
      if (content !== '') pending += ` ${content}`;
    }
    if (!isFramed && !pending.includes('&')) yield* finished();
    if (after !== undefined) state = 'after';
  }
  yield* finished();
}

/** Comments, fences, rules and empty rows are left out. */
export function* sheetRows(text: string): Generator<SheetRow> {
  const isLatex =
    text.search(LATEX_TABLE) >= 0 || (text.includes('&') && /\\\\[ \t]*(?:\\hline[ \t]*)?$/m.test(text));
  let cells = 0;
  for (const row of isLatex ? latexRows(text) : plainRows(text)) {
    cells += row.cells.length;
    checkLimit(cells, READ_LIMITS.terms, 'cells');
    yield row;
  }
}

/** A cell without the marks of Markdown and LaTeX, and with `!` for a bar. */
export function plainCell(cell: string, line: number): string {
  if (/^[\w.-]*$/.test(cell) && !cell.startsWith('_')) return cell;
  const unmarked = cell.replace(/^(\*{1,3}|`|__)(.+)\1$/, '$2');
  const text = looksLikeLatex(unmarked) ? fromLatex(unmarked) : unmarked.replace(/\\([!~_|*[\]-])/g, '$1');
  return plainMath({ number: line, text }, []).trim();
}
