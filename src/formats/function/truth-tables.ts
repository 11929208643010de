// Truth tables, one to a line: hex, binary, or a list of minterms.
import { defaultInputNames } from '../../logic/boolean-function.js';
import { emptyTable, not, setBit, type TruthTable } from '../../logic/truth-table.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { continuedLines, counted, type Line, parseError, quoted } from '../text.js';
import type { OnAndCare, ParsedFile, TabulatedOutput } from './algebra.js';
import { type Definition, splitDefinition } from './expression.js';

const MINTERM_LIST = /^([Σ∑Π∏]?)\s?([mM]?)\s?\(([^()]*)\)(?:\s?[+*·,]?\s?[Σ∑Π∏]?\s?[dD]\s?\(([^()]*)\))?$/;

interface Listing {
  readonly inputCount: number;
  readonly tables: (inputCount: number) => OnAndCare<TruthTable>;
  readonly isMintermList: boolean;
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
  if (!Number.isInteger(inputCount)) {
    throw parseError(
      number,
      `a truth table's length is a power of two, but this has ${counted(digits.length, 'digit')}. Keep its leading zeros.`,
    );
  }
  if (named !== undefined && named !== inputCount) {
    throw parseError(number, `this table is for ${counted(inputCount, 'input')}, but ${named} are named.`);
  }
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

export function parseTruthTables(text: string, fileName: string = ''): ParsedFile {
  const definitions: Definition[] = [];
  for (const line of continuedLines(text))
    checkLimit(definitions.push(splitDefinition(line)), READ_LIMITS.outputs, 'outputs');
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
  const warnings = guessed
    ? [`The minterms are taken to be over ${counted(widest, 'input')}. To choose, write f(a, b, c) = m(…).`]
    : [];
  return { inputs: names ?? defaultInputNames(widest), outputs, warnings };
}
