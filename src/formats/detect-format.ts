import { splitDefinition } from './expression.js';
import { contentLines, type Line } from './text.js';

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

const TRUTH_TABLE =
  /^(?:0x|0b|[-01][-01_]+$|\d[\da-f]+$|[2-9]$|(?:[Σ∑Π∏]\s*)?m\s*\([\d\s,-]*\)(?!')|[Σ∑Π∏]\s*\()/i;

function formatOfLine(line: Line): FunctionFormat {
  if (/^[-012][-012\s|]*$/.test(line.text.replace(/[\s|][-~0-4]+$/, '')) && /[\s|][-~0-4]+$/.test(line.text))
    return 'pla';
  return TRUTH_TABLE.test(splitDefinition(line).body.text) ? 'truth-table' : 'expression';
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
