import { parseError, quoted, rawLines, withoutSlashComments } from '../text.js';
import { type Definition, definitionsOf } from './expression/definitions.js';
import { mayBeProse } from './expression/statements.js';
import { isByRows } from './table/table-look.js';
import { isListing } from './table/truth-tables.js';

export const FUNCTION_FORMATS = [
  'pla',
  'blif',
  'expression',
  'truth-table',
  'aiger',
  'bench',
  'eqn',
  'verilog',
] as const;
/** A format that functions are read from. */
export type FunctionFormat = (typeof FUNCTION_FORMATS)[number];

/** The extensions that stand for one format. */
export const EXTENSIONS: ReadonlyMap<string, FunctionFormat> = new Map([
  ['.pla', 'pla'],
  ['.esop', 'pla'],
  ['.blif', 'blif'],
  ['.expr', 'expression'],
  ['.truth', 'truth-table'],
  ['.tt', 'truth-table'],
  ['.hex', 'truth-table'],
  ['.aag', 'aiger'],
  ['.aig', 'aiger'],
  ['.bench', 'bench'],
  ['.v', 'verilog'],
  ['.sv', 'verilog'],
]);

const KEYWORDS: readonly (readonly [FunctionFormat, RegExp])[] = [
  ['blif', /^\.(?:inputs|outputs|names)\b/i],
  ['pla', /^\.(?:i|o|mv)\b/i],
  ['aiger', /^a[ai]g(?:\s+\d+){2}/i],
  ['bench', /^(?:input|output)\s*\([^=]*\)\s*;?$/i],
  ['eqn', /^(?:in|out)order\s*=/i],
];
const VERILOG = /(?:^|\*\))[ \t]*module\s+(?:\\\S+\s|[\w$]+)\s*[(;#]|^[ \t]*endmodule\b/m;
const CUBE = /^[-012][-012\s|]*$/;

function formatByKeywords(text: string): FunctionFormat | undefined {
  const isVerilog = text.includes('module') && VERILOG.test(withoutSlashComments(text));
  let likely: FunctionFormat | undefined;
  for (const line of rawLines(text)) {
    const content = line.text.split('#', 1)[0].trim();
    const found = KEYWORDS.find(([, keyword]) => keyword.test(content));
    if (found) return found[0];
    if (isVerilog && content.includes('module')) return 'verilog';
    if (/^\.model\b/i.test(content)) likely = 'blif';
    else if (/^\.(?:ilb|ob|p|type|e|end|kiss|symbolic|phase)(?:\s|$)/i.test(content)) likely ??= 'pla';
  }
  return likely;
}

/** The format that the text itself leaves no doubt of. */
export function evidentFormat(text: string): FunctionFormat | undefined {
  return formatByKeywords(text) ?? (isByRows(text) ? 'truth-table' : undefined);
}

function isCube(text: string): boolean {
  const [, outputs = ''] = /[\s|]([-~0-4]+)$/.exec(text.slice(-5000)) ?? [];
  return outputs !== '' && CUBE.test(text.slice(0, -outputs.length));
}

function formatOfLine(definition: Definition): FunctionFormat {
  const { number, text } = definition.body;
  if (isListing(definition)) return 'truth-table';
  if (definition.name === null && isCube(text)) return 'pla';
  const inputCount = Math.log2(text.length) + 2;
  if (/[^\da-f]/i.test(text) || text.length < 2 || !Number.isInteger(inputCount)) return 'expression';
  if (definition.inputs && definition.inputs.length !== inputCount) return 'expression';
  if (text.length >= 8) return 'truth-table';
  throw parseError(
    number,
    `${quoted(text)} could be a hex truth table or an input's name. Write 0x${text} or (${text}).`,
  );
}

/** By the look of the first line, or of the line after a title. */
function formatByLook(text: string): FunctionFormat {
  for (const definition of definitionsOf(text, [])) {
    const format = formatOfLine(definition);
    if (format !== 'expression' || !mayBeProse(definition) || !/\p{L}{3}/u.test(definition.body.text))
      return format;
  }
  return 'expression';
}

/** By the text's keywords or rows, else by the file's extension, else by the text's look. */
export function detectFormat(text: string, fileName: string = ''): FunctionFormat {
  const byName = EXTENSIONS.get(/\.\w+$/.exec(fileName)?.[0].toLowerCase() ?? '');
  const byKeywords = formatByKeywords(text);
  if (byKeywords) return byKeywords;
  if (byName === 'pla' && [...rawLines(text)].every((line) => /^[-~0-4|\s]*(?:#|$)/.test(line.text)))
    return 'pla';
  if (isByRows(text)) return 'truth-table';
  const halves = /^\s*([01]{4}|[01]{8}|[01]{16}) ([01]+)\s*$/.exec(text.length < 99 ? text : '');
  if (!byName && halves && halves[1].length === halves[2].length)
    throw parseError(
      1,
      `this could be one cube of a PLA, or a truth table. Add .i and .o, or write 0b${halves[1]}${halves[2]}.`,
    );
  // People keep loose `assign` lines in .v files.
  return byName && byName !== 'verilog' ? byName : formatByLook(text);
}
