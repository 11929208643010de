// Truth tables, one to a line: hex, binary, or a list of minterms.

import type { OnAndCare } from '../../../logic/algebra.js';
import { defaultInputNames } from '../../../logic/boolean-function.js';
import { emptyTable, not, setBit, type TruthTable } from '../../../logic/truth-table.js';
import { AtlasError } from '../../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { counted, type Line, parseError, passOver, quoted } from '../../text.js';
import { type Definition, definitionsOf } from '../expression/definitions.js';
import { mayBeProse } from '../expression/statements.js';
import type { ParsedFile, TabulatedOutput } from '../parsed-file.js';
import { marksOf } from './marks.js';
import { parseRowTable } from './row-table.js';
import { isByRows } from './table-look.js';
import { unorderedValues } from './unordered-values.js';

const DIGITS = /^(?:0x|0b|[-01][-01_]+$|\d[\da-f_]+$|[2-9]$|\d+\s*,|(?!1')\d+'[hb][-\w]+$)/i;
const MINTERMS = /^(?:[Σ∑Π∏]\s*_?)?m\s*\([\d\s,]*\)|^[Σ∑Π∏]\s*\(/i;
const MINTERM_LIST =
  /^([Σ∑Π∏]?)\s?_?([mM]?)\s?\(([^()]*)\)(?:\s?[+*·,]?\s?[Σ∑Π∏]?\s?_?[dD][cC]?\s?\(([^()]*)\))?$/;

interface Listing {
  readonly inputCount: number;
  readonly tables: (inputCount: number) => OnAndCare<TruthTable>;
  readonly isMintermList: boolean;
}

/** Other ways to write a list of minterms, as `Σm(…)`. */
function withMintermSigns({ inputs, body: { text } }: Definition): string {
  const start = text.slice(0, 40);
  if (/^(?:sum|sigma|minterms?)[ _]?m?\s?\(\s?\d/i.test(start)) return `Σ${text.slice(text.indexOf('('))}`;
  if (/^(?:prod|product|pi|maxterms?)[ _]?m?\s?\(\s?\d/i.test(start))
    return `Π${text.slice(text.indexOf('('))}`;
  if (!inputs || !/^m_?\d/i.test(start) || inputs.some((name) => /^m/i.test(name))) return text;
  const terms = text.split(start[0] === 'm' ? '+' : /[*·.\s\u2062]+/).map((term) => term.trim());
  if (!terms.every((term) => term[0] === start[0] && /^m_?\d+$/i.test(term))) return text;
  return `${start[0]}(${terms.map((term) => term.replace(/\D+/, '')).join()})`;
}

/** The marks of values that stand apart, as in `1 0 1 1` or `[1, 0, 1, 1]`. */
function spacedValues({ body }: Definition): string | null {
  const cells = body.text
    .replace(/^[[({]|[\])}]$/g, '')
    .trim()
    .split(/[\s,;]+/, READ_LIMITS.wordsOnLine);
  if (cells.length < 4 || !Number.isInteger(Math.log2(cells.length))) return null;
  const marks = cells.map((cell) => (/^[dhlnvwy]$/i.test(cell) ? null : marksOf(cell)));
  return marks.every((mark) => mark?.length === 1) && /[01]/.test(marks.join('')) && !cells.includes('*')
    ? marks.join('')
    : null;
}

export function isListing(definition: Definition): boolean {
  const text = withMintermSigns(definition);
  return DIGITS.test(text) || MINTERMS.test(text) || spacedValues(definition) !== null;
}

/** Verilog's `8'he8`, which may leave out leading zeros, as `0b11101000`. */
function unsized({ number, text }: Line): Line {
  const [, size, base, digits] = /^(\d+)'([hb])([\da-f_]+)$/i.exec(text) ?? [];
  if (!size) return { number, text };
  checkLimit(Math.log2(Number(size)), READ_LIMITS.tableInputs, 'inputs in a truth table');
  const bits = digits.replace(/./g, (digit) =>
    digit === '_' ? '' : /h/i.test(base) ? Number.parseInt(digit, 16).toString(2).padStart(4, '0') : digit,
  );
  const value = bits.replace(/^0+/, '');
  if (value.length > Number(size)) throw parseError(number, `${quoted(text)} has more than ${size} bits.`);
  return { number, text: `0b${value.padStart(Number(size), '0')}` };
}

/** The last digit holds minterm 0, as in ABC and kitty. */
function digitListing({ number, text }: Line, bareIsHex: boolean, named: number | undefined): Listing {
  const marked = /^0x|^0b(?=[-01_\s]+$)/i.exec(text)?.[0].toLowerCase() ?? '';
  const hex = marked ? marked === '0x' : bareIsHex;
  const digits = text.slice(marked.length).replace(/[\s_]/g, '');
  const stray = (hex ? /[^\da-f]/iu : /[^-01]/u).exec(digits);
  if (stray) throw parseError(number, `${quoted(stray[0])} is not a ${hex ? 'hex' : 'binary'} digit.`);
  const perDigit = hex ? 4 : 1;
  const inputCount = Math.log2(digits.length * perDigit);
  if (!Number.isInteger(inputCount))
    throw parseError(
      number,
      `a truth table's length is a power of two, but this has ${counted(digits.length, 'digit')}. Keep its leading zeros.`,
    );
  if (named !== undefined && named !== inputCount)
    throw parseError(number, `this table is for ${counted(inputCount, 'input')}, but ${named} are named.`);
  const tables = (): OnAndCare<TruthTable> => {
    const [on, free] = [emptyTable(inputCount), emptyTable(inputCount)];
    for (let at = 0; at < digits.length; at++) {
      const [digit, minterm] = [digits[digits.length - 1 - at], at * perDigit];
      if (digit === '-') setBit(free, minterm);
      else on[minterm >>> 5] |= Number.parseInt(digit, 16) << (minterm & 31);
    }
    return { on, care: not(free, inputCount) };
  };
  return { inputCount, tables, isMintermList: false };
}

function numbersIn(list: string, line: number): number[] {
  return Array.from(list.matchAll(/[^\s,;]+/g), ([word]) => {
    if (!/^\d+$/.test(word)) throw parseError(line, `${quoted(word)} is not the number of a minterm.`);
    return Number(word);
  });
}

/** Named inputs follow the textbooks: the first is the most significant bit of a minterm's number. */
function mintermListing({ number, text }: Line, named: number | undefined): Listing | null {
  const match = MINTERM_LIST.exec(/^\d+\s*,/.test(text) ? `m(${text})` : text.replace(/\s+/g, ' '));
  if (!match) return null;
  const [, sign, letter, listedText, freeText = ''] = match;
  const listsOffSet = sign ? 'Π∏'.includes(sign) : letter === 'M';
  const [listed, free] = [numbersIn(listedText, number), numbersIn(freeText, number)];
  const highest = listed.concat(free).reduce((a, b) => Math.max(a, b), 0);
  if (named !== undefined && highest >= 2 ** named)
    throw parseError(number, `minterm ${highest} needs more than ${counted(named, 'input')}.`);
  const reversed = (minterm: number, count: number): number => {
    let bits = 0;
    for (let bit = 0; bit < count; bit++) bits = (bits << 1) | ((minterm >>> bit) & 1);
    return bits;
  };
  const tables = (count: number): OnAndCare<TruthTable> => {
    const [marked, dontCare] = [listed, free].map((minterms) => {
      const table = emptyTable(count);
      for (const minterm of minterms) setBit(table, named === undefined ? minterm : reversed(minterm, count));
      return table;
    });
    return { on: listsOffSet ? not(marked, count) : marked, care: not(dontCare, count) };
  };
  return { inputCount: named ?? Math.max(1, Math.ceil(Math.log2(highest + 1))), tables, isMintermList: true };
}

/** Lines such as `0110` that count through all inputs are more likely the rows of one table. */
function checkNotPackedRows(definitions: readonly Definition[]): void {
  const width = definitions[0].body.text.length;
  if (width < 3 || definitions.length !== 2 ** (width - 1)) return;
  const starts = definitions.map(({ name, body }) =>
    name === null && /^[01]+[-01]$/.test(body.text) ? body.text.slice(0, -1) : '',
  );
  if (new Set(starts).size === definitions.length && !starts.includes(''))
    throw parseError(
      definitions[0].body.number,
      'each line could be a row of one table, or a whole table. For rows, put a space before the output. For tables, start each with 0b.',
    );
}

function listingsIn(text: string, warnings: string[]): Definition[] {
  const definitions: Definition[] = [];
  const titles: Line[] = [];
  for (const definition of definitionsOf(text, warnings)) {
    const { body } = definition;
    const values = spacedValues(definition);
    if (values) throw unorderedValues(body.number, values);
    if (mayBeProse(definition) && !isListing(definition) && /[g-z]\p{L}|\p{L}[g-z]/iu.test(body.text))
      titles.push(body);
    else
      checkLimit(
        definitions.push({ ...definition, body: unsized({ ...body, text: withMintermSigns(definition) }) }),
        READ_LIMITS.outputs,
        'outputs',
      );
  }
  if (definitions.length === 0) throw new AtlasError('PARSE_ERROR', 'The text has no truth table.');
  checkNotPackedRows(definitions);
  passOver(titles, 'a title or a note', warnings);
  return definitions;
}

export function parseTruthTables(text: string, fileName: string = ''): ParsedFile {
  if (!/\.hex$/i.test(fileName) && isByRows(text, true)) return parseRowTable(text);
  const warnings: string[] = [];
  const definitions = listingsIn(text, warnings);
  const names = definitions.find((definition) => definition.inputs)?.inputs;
  const isBareHex = (digits: string): boolean =>
    /^(?!0b[01]+$)[\da-f]+$/i.test(digits) && /[^01]/.test(digits);
  const bareIsHex =
    /\.hex$/i.test(fileName) || definitions.some(({ body }) => isBareHex(body.text.replace(/[\s_]/g, '')));
  const listings = definitions.map(({ inputs, body }) => {
    if (inputs && inputs.join() !== names?.join())
      throw parseError(body.number, 'every table must name the same inputs, in the same order.');
    const listing = mintermListing(body, names?.length) ?? digitListing(body, bareIsHex, names?.length);
    checkLimit(listing.inputCount, READ_LIMITS.tableInputs, 'inputs in a truth table');
    return listing;
  });
  const widest = Math.max(...listings.map((listing) => listing.inputCount));
  const outputs = definitions.map(({ name }, index): TabulatedOutput => {
    const inputCount = listings[index].isMintermList ? widest : listings[index].inputCount;
    return { name, inputCount, tables: () => listings[index].tables(inputCount) };
  });
  const guessed = !names && listings.some((listing) => listing.isMintermList);
  if (guessed)
    warnings.push(
      `The minterms are taken to be over ${counted(widest, 'input')}. To choose, write f(a, b, c) = m(…).`,
    );
  const description = listings[0].isMintermList
    ? `a list of minterms, with the first input as the ${names ? 'highest' : 'lowest'} bit`
    : 'a truth table, with minterm 0 in its last digit and the first input as the lowest bit';
  return { description, inputs: names ?? defaultInputNames(widest), outputs, warnings };
}
