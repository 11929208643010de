// Splits a lattice's text into rows of cells: a grid, JSON, or Python lists.
import { MAX_CELLS } from '../../lattice/lattice.js';
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit } from '../limits.js';
import { contentLines, type Line, parseError, quoted } from '../text.js';

export interface WrittenRow {
  /** Null in a JSON object, whose parser keeps no lines. */
  readonly line: number | null;
  readonly cells: string[];
}

export function rowError({ line }: WrittenRow, index: number, cause: string): AtlasError {
  return line === null
    ? new AtlasError('PARSE_ERROR', `Row ${index + 1}: ${cause}`)
    : parseError(line, cause);
}

/** Tells a name that holds a comma, a quote or a bracket from punctuation. */
type IsCell = (word: string) => boolean;

/** Lines that come along when a lattice is pasted from code or Markdown. */
const COMMENT_OR_FENCE = /^[ \t\ufeff]*(?:```\w*[ \t]*|(?:#|\/\/ ).*)$/gm;
/** These would otherwise pass for comments, and take the rest of their row with them. */
const SPREADSHEET_ERROR = /#(?:NAME\?|N\/A\b|(?:REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|ERROR)!)/;
const GRID_TOKEN = /"((?:[^"]|""){0,600})"|[,;]|[^,;]+/g;
const LIST_TOKEN = /"((?:[^"\\]|\\.){0,600})"|'((?:[^'\\]|\\.){0,600})'|[[\]]|[^\s,;[\]]+(?:\[\d+\]'?)*/g;

function gridRow({ number, text }: Line, isCell: IsCell): WrittenRow {
  const cells: string[] = [];
  let separators = 0;
  for (const [word] of text.matchAll(/\S+/g)) {
    const tokens: Iterable<readonly string[]> = isCell(word) ? [[word, word]] : word.matchAll(GRID_TOKEN);
    for (const [token, inner] of tokens) {
      if (token === ',' || token === ';') {
        separators++;
        continue;
      }
      if (separators > Math.min(cells.length, 1))
        throw parseError(
          number,
          `cell ${cells.length + 1} is empty. Write 0 for a switch that is always off.`,
        );
      separators = 0;
      checkLimit(
        cells.push(inner === undefined || inner === token ? token : inner.replaceAll('""', '"')),
        MAX_CELLS,
        'cells',
      );
    }
  }
  return { line: number, cells };
}

function* gridRows(text: string, isCell: IsCell): Generator<WrittenRow> {
  for (const line of contentLines(text)) {
    // A spreadsheet may announce its separator, and pads with empty rows.
    const row = /^sep=.?$/i.test(line.text) ? null : gridRow(line, isCell);
    if (row?.cells.length) yield row;
  }
}

/** The rows are the innermost lists, whether or not an outer list holds them. */
function* listRows(text: string): Generator<WrittenRow> {
  let [depth, lastLine] = [0, 1];
  let row: WrittenRow | null = null;
  for (const { number, text: content } of contentLines(text)) {
    lastLine = number;
    for (const [token, double, single] of content.matchAll(LIST_TOKEN)) {
      if (token === '[') {
        if (++depth > 2 || row?.cells.length)
          throw parseError(number, 'a list may hold rows or cells, but a cell cannot be a list.');
        row = { line: number, cells: [] };
      } else if (token === ']') {
        if (--depth < 0) throw parseError(number, 'this "]" closes nothing.');
        if (row) yield row;
        row = null;
      } else if (row) {
        checkLimit(
          row.cells.push((double ?? single)?.replace(/\\(?:u([\da-f]{4})|(.))/gi, unescaped) ?? token),
          MAX_CELLS,
          'cells',
        );
      } else {
        throw parseError(number, `${quoted(token)} is outside any row.`);
      }
    }
  }
  if (depth > 0) throw parseError(lastLine, 'a "[" is never closed.');
}

function unescaped(_: string, code: string | undefined, mark: string): string {
  return code ? String.fromCharCode(Number.parseInt(code, 16)) : mark;
}

/** The `cells` of an object, as `synth --json` prints it. */
function objectRows(text: string): WrittenRow[] {
  let cells: unknown;
  try {
    cells = JSON.parse(text.trim()).cells;
  } catch {
    throw new AtlasError(
      'PARSE_ERROR',
      'The lattice starts like a JSON object, but is not valid JSON. Look for single quotes, a comma before a closing bracket, or a missing end.',
    );
  }
  const isRow = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.every((cell) => typeof cell !== 'object');
  if (!Array.isArray(cells) || !cells.every(isRow))
    throw new AtlasError(
      'PARSE_ERROR',
      'The JSON object needs "cells": a list of rows, each a list of cells.',
    );
  return cells.map((row) => ({ line: null, cells: row.map(String) }));
}

function checkSpreadsheetErrors(text: string): void {
  const broken = SPREADSHEET_ERROR.exec(text);
  if (!broken) return;
  const line = text.slice(0, broken.index).split(/\r\n?|\n/).length;
  const hint = broken[0] === '#NAME?' ? ' Write negation there as !a, not -a.' : '';
  throw parseError(line, `a spreadsheet turned a cell into ${broken[0]}.${hint}`);
}

/** At least one cell. The rows may differ in length. */
export function latticeRows(pasted: string, isCell: IsCell): WrittenRow[] {
  checkSpreadsheetErrors(pasted);
  const text = pasted.replace(COMMENT_OR_FENCE, '');
  const start: string = /^\S*/.exec(contentLines(text).next().value?.text ?? '')?.[0] ?? '';
  const opening = isCell(start) ? '' : start[0];
  const read = opening === '{' ? objectRows : opening === '[' ? listRows : gridRows;
  const rows: WrittenRow[] = [];
  let cells = 0;
  for (const row of read(text, isCell)) {
    cells += row.cells.length;
    checkLimit(Math.max(cells, rows.push(row)), MAX_CELLS, 'cells');
  }
  if (cells === 0) throw new AtlasError('PARSE_ERROR', 'The lattice has no cells.');
  return rows;
}
