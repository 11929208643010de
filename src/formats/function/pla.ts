// Berkeley Espresso's PLA format. The cubes are one stream of characters, whatever the line breaks.
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit, READ_LIMITS, type Spend } from '../limits.js';
import { continuedLines, counted, type Line, parseError, quoted, wordsOf } from '../text.js';
import {
  type Algebra,
  negate,
  type OnAndCare,
  type ParsedFile,
  type ParsedOutput,
  type Product,
} from './algebra.js';
import { type PlaHeader, readPlaKeyword } from './pla-header.js';

interface Row {
  readonly line: number;
  readonly product: Product;
  readonly marks: string;
}

const CUBE_TEXT = /^[-~0-4|\s]+$/;
const SEPARATORS = /[\s|]+/g;

function splitHeader(text: string, warnings: string[]): { header: PlaHeader; body: Line[] } {
  const header: PlaHeader = { type: 'fd' };
  const body: Line[] = [];
  let unfinishedNames: { names: string[]; wanted: number } | undefined;
  let endLine = 0;
  for (const line of continuedLines(text)) {
    if (endLine > 0) {
      warnings.push(
        `Line ${line.number}: the PLA ended on line ${endLine}, so the text from here on is not read.`,
      );
      break;
    }
    if (/^\.e(nd)?$/i.test(line.text)) {
      endLine = line.number;
    } else if (line.text.startsWith('.')) {
      const hadCounts = header.inputCount !== undefined || header.outputCount !== undefined;
      readPlaKeyword(line, header);
      if (!hadCounts && (header.inputCount ?? header.outputCount) !== undefined) dropTitle(body, warnings);
      const named = [header.inputNames, header.outputNames].find((list) => list?.line === line.number);
      const wanted = (named === header.inputNames ? header.inputCount : header.outputCount) ?? 0;
      unfinishedNames = named && { names: named.names, wanted };
    } else if (
      unfinishedNames &&
      unfinishedNames.names.length < unfinishedNames.wanted &&
      !/^[-01|]/.test(line.text)
    ) {
      for (const name of wordsOf(line.text)) unfinishedNames.names.push(name);
    } else {
      unfinishedNames = undefined;
      body.push(line);
    }
  }
  return { header, body };
}

function dropTitle(body: Line[], warnings: string[]): void {
  if (body.length === 0 || body.some((line) => CUBE_TEXT.test(line.text))) return;
  warnings.push(
    `Line ${body[0].number}: the text before the header, ${quoted(body[0].text)}, is taken as a title.`,
  );
  body.length = 0;
}

/** Without `.i` and `.o`, the first cube's last gap divides inputs from outputs. */
function planeWidths({ inputCount, outputCount }: PlaHeader, first: Line | undefined): [number, number] {
  if (inputCount !== undefined && outputCount !== undefined) return [inputCount, outputCount];
  if (!first) throw new AtlasError('PARSE_ERROR', 'The PLA has no cubes, and lacks .i or .o.');
  const planes = first.text.split(SEPARATORS).filter(Boolean);
  const width = planes.join('').length;
  const outputs =
    outputCount ?? (inputCount === undefined ? (planes.at(-1)?.length ?? 0) : width - inputCount);
  if (!CUBE_TEXT.test(first.text) || outputs < 1 || outputs >= width) {
    throw parseError(
      first.number,
      `without .i and .o, a cube must look like "-1-0 1", not ${quoted(first.text)}.`,
    );
  }
  checkLimit(width - outputs, READ_LIMITS.declaredInputs, 'inputs');
  checkLimit(outputs, READ_LIMITS.outputs, 'outputs');
  return [width - outputs, outputs];
}

/** The product of an input plane such as `-1-0`. */
export function productOfPlane(plane: string, line: number): Product {
  const product: number[] = [];
  for (let column = 0; column < plane.length; column++) {
    const mark = plane[column];
    if (!'01-24'.includes(mark)) throw parseError(line, `an input must be 0, 1 or -, not ${quoted(mark)}.`);
    if (mark !== '-' && mark !== '2') product.push(2 * column + Number(mark === '0'));
  }
  return product;
}

function readRows(
  body: readonly Line[],
  inputs: number,
  outputs: number,
  mayWrap: boolean,
  warnings: string[],
): Row[] {
  const width = inputs + outputs;
  const expected = `a cube has ${counted(inputs, 'input')} and ${counted(outputs, 'output')}`;
  const rows: Row[] = [];
  let [pending, startLine, straddlingLine, terms] = ['', 0, 0, 0];
  for (const { number, text } of body) {
    const stray = /[^-~0-4|\s]/u.exec(text);
    if (stray) throw parseError(number, `${quoted(stray[0])} cannot stand in a cube.`);
    const marks = text.replace(SEPARATORS, '');
    if (!mayWrap && marks.length !== width)
      throw parseError(number, `${expected}, but this has ${counted(marks.length, 'character')}.`);
    if (pending === '') startLine = number;
    else if (pending.length + marks.length > width) straddlingLine ||= startLine;
    for (pending += marks; pending.length >= width; pending = pending.slice(width)) {
      const product = productOfPlane(pending.slice(0, inputs), startLine);
      terms += product.length + 4;
      checkLimit(terms, READ_LIMITS.terms, 'literals');
      rows.push({ line: startLine, product, marks: pending.slice(inputs, width) });
      startLine = number;
    }
  }
  if (pending !== '')
    throw parseError(straddlingLine || startLine, `${expected}, but this one is too short or too long.`);
  if (straddlingLine)
    warnings.push(`Line ${straddlingLine}: this cube ends in the middle of a later line. Check .i and .o.`);
  return rows;
}

function namesOf(
  list: PlaHeader['inputNames'],
  count: number,
  noun: string,
  warnings: string[],
): (string | undefined)[] {
  if (list && list.names.length !== count) {
    const cause = `${counted(list.names.length, 'name')} for ${counted(count, noun)}.`;
    if (list.names.length > count) throw parseError(list.line, cause);
    warnings.push(`Line ${list.line}: ${cause} The rest go by their numbers.`);
  }
  return Array.from({ length: count }, (_, index) => list?.names[index]);
}

function plaOutput(rows: readonly Row[], type: string, index: number, name: string | null): ParsedOutput {
  const marked = (letter: string, marks: string): Row[] =>
    type.includes(letter) ? rows.filter((row) => marks.includes(row.marks[index])) : [];
  const sets = (): Row[][] => [marked('f', '14'), marked('d', '-2'), marked('r', '0')];
  const mentioned = (spend: Spend): Set<number> => {
    spend(10 * rows.length);
    const columns = new Set<number>();
    for (const { product } of sets().flat()) {
      spend(4 * product.length);
      for (const literal of product) columns.add(literal >> 1);
    }
    return columns;
  };
  const evaluate = <Value>(algebra: Algebra<Value>): OnAndCare<Value> => {
    const sumOf = (set: readonly Row[]): Value => algebra.sum(set.map((row) => row.product));
    const [onRows, freeRows, offRows] = sets();
    const [on, off] = [sumOf(onRows), sumOf(offRows)];
    const care = negate(algebra, sumOf(freeRows));
    if (!type.includes('r')) return { on, care };
    if (!type.includes('f')) return { on: negate(algebra, off), care };
    const meetsOn = (value: Value): boolean => !algebra.isZero(algebra.and(on, value));
    const clash = meetsOn(off) && offRows.find((row) => meetsOn(sumOf([row])));
    if (clash) throw parseError(clash.line, `this cube turns output ${index} off where another turns it on.`);
    return { on, care: algebra.and(care, algebra.or(on, off)) };
  };
  return { name, mentioned, evaluate };
}

export function parsePla(text: string): ParsedFile {
  const warnings: string[] = [];
  const { header, body } = splitHeader(text, warnings);
  const [inputCount, outputCount] = planeWidths(header, body[0]);
  const mayWrap = header.inputCount !== undefined && header.outputCount !== undefined;
  const rows = readRows(body, inputCount, outputCount, mayWrap, warnings);
  const three = header.type.includes('r') && rows.find((row) => row.marks.includes('3'));
  if (three)
    warnings.push(
      `Line ${three.line}: the output mark 3 is read as ~, as in Espresso's manual. Espresso's code reads it as 0.`,
    );
  const phase = /#\.phase[ \t]+(1*0[01]*)/i.exec(text);
  if (phase)
    warnings.push(
      `The comment "#.phase ${phase[1]}" says that Espresso complemented the outputs marked 0. They are read as written.`,
    );
  return {
    inputs: namesOf(header.inputNames, inputCount, 'input', warnings).map(
      (name, column) => name ?? `x${column}`,
    ),
    outputs: namesOf(header.outputNames, outputCount, 'output', warnings).map((name, index) =>
      plaOutput(rows, header.type, index, name ?? null),
    ),
    warnings,
  };
}
