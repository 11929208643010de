import { contentLines, type Line, parseError, quoted } from '../text.js';
import { splitDefinition } from './expression.js';

export const FUNCTION_FORMATS = ['pla', 'blif', 'expression', 'truth-table'] as const;
export type FunctionFormat = (typeof FUNCTION_FORMATS)[number];

const EXTENSIONS: ReadonlyMap<string, FunctionFormat> = new Map([
  ['pla', 'pla'],
  ['blif', 'blif'],
  ['expr', 'expression'],
  ['truth', 'truth-table'],
  ['tt', 'truth-table'],
  ['hex', 'truth-table'],
]);

const DIGITS = /^(?:0x|0b|[-01][-01_]+$|\d[\da-f_]+$|[2-9]$|\d+\s*,)/i;
const MINTERMS = /^(?:[Σ∑Π∏]\s*)?m\s*\([\d\s,]*\)|^[Σ∑Π∏]\s*\(/i;
const CUBE = /^[-012][-012\s|]*[\s|][-~0-4]+$/;

function formatOfLine(line: Line): FunctionFormat {
  if (CUBE.test(line.text)) return 'pla';
  const { text } = splitDefinition(line).body;
  if (DIGITS.test(text) || MINTERMS.test(text)) return 'truth-table';
  if (/[^\da-f]/i.test(text) || text.length < 2 || !Number.isInteger(Math.log2(text.length)))
    return 'expression';
  if (text.length >= 8) return 'truth-table';
  throw parseError(
    line.number,
    `${quoted(text)} could be a hex truth table or an input's name. Write 0x${text} or (${text}).`,
  );
}

/** By the file's extension, else by its keywords, else by the look of its first line. */
export function detectFormat(text: string, fileName: string = ''): FunctionFormat {
  const byName = EXTENSIONS.get(/\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '');
  if (byName) return byName;
  let first: Line | undefined;
  let byKeyword: FunctionFormat | undefined;
  for (const line of contentLines(text)) {
    first ??= line;
    if (/^\.(?:inputs|outputs|names)\b/i.test(line.text)) return 'blif';
    if (/^\.model\b/i.test(line.text)) byKeyword = 'blif';
    else if (/^\.(?:i|o|mv)\b/i.test(line.text)) return 'pla';
    else if (line.text.startsWith('.')) byKeyword ??= 'pla';
  }
  return byKeyword ?? (first ? formatOfLine(first) : 'expression');
}
