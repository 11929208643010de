// Splits a lattice's text into rows of cells: a sheet, JSON, or Python lists.
import { MAX_CELLS } from '../../lattice/lattice.js';
import { AtlasError } from '../../support/atlas-error.js';
import { refuseContainers } from '../foreign-formats.js';
import { checkLimit } from '../limits.js';
import { contentLines, parseError, quoted, rawLines } from '../text.js';
import { gridOfSheet } from './sheet-grid.js';
import { type CellTests, type Grid, type WrittenRow, withinCellLimit } from './written-grid.js';

/** Lines that come along when a lattice is pasted from code or Markdown. */
const COMMENT_OR_FENCE = /^[ \t\ufeff]*(?:```\w*[ \t]*|(?:#|\/\/ ).*)$/gm;
const LIST_TOKEN = /"((?:[^"\\]|\\.){0,600})"|'((?:[^'\\]|\\.){0,600})'|[[\];]|[^\s,;[\]]+(?:\[\d+\]'?)*/g;

/** The rows are the innermost lists, whether or not an outer list holds them. */
function* listRows(text: string): Generator<WrittenRow> {
  let [depth, lastLine] = [0, 1];
  let row: WrittenRow | null = null;
  let previous = '';
  for (const { number, text: content } of contentLines(text)) {
    lastLine = number;
    for (const [token, double, single] of content.matchAll(LIST_TOKEN)) {
      if (token === '[') {
        if (++depth > 2 || row?.cells.length)
          throw parseError(number, 'a list may hold rows or cells, but a cell cannot be a list.');
        row = { line: number, cells: [] };
      } else if (token === ']') {
        if (--depth < 0) throw parseError(number, 'this "]" closes nothing.');
        if (row && (row.cells.length > 0 || previous !== ';')) yield row;
        row = null;
      } else if (token === ';') {
        // As in MATLAB, it ends a row.
        if (row) yield row;
        row &&= { line: number, cells: [] };
      } else if (row) {
        checkLimit(
          row.cells.push((double ?? single)?.replace(/\\(?:u([\da-f]{4})|(.))/gi, unescaped) ?? token),
          MAX_CELLS,
          'cells',
        );
      } else {
        throw parseError(number, `${quoted(token)} is outside any row.`);
      }
      previous = token;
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

/** At least one cell. The rows may differ in length. */
export function latticeRows(pasted: string, tests: CellTests): Grid {
  refuseContainers(pasted);
  const text = pasted.replace(COMMENT_OR_FENCE, '');
  let start = '';
  for (const line of rawLines(text)) {
    start = /\S+/.exec(line.text)?.[0] ?? '';
    if (start !== '') break;
  }
  const opening = tests.isCell(start) ? '' : start[0];
  const grid: Grid =
    opening === '{' || opening === '['
      ? { rows: withinCellLimit(opening === '{' ? objectRows(text) : listRows(text)), warnings: [] }
      : gridOfSheet(pasted, tests);
  if (grid.rows.every((row) => row.cells.length === 0))
    throw new AtlasError('PARSE_ERROR', 'The lattice has no cells.');
  return grid;
}
