// Berkeley Espresso's PLA format. The cubes are one stream of characters, whatever the line breaks.
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { continuedLines, counted, type Line, parseError, quoted, wordsOf } from '../text.js';
import { type CoverRow, coverOutput, productOfPlane } from './cover.js';
import type { ParsedFile } from './parsed-file.js';
import { type PlaHeader, readPlaKeyword } from './pla-header.js';

const CUBE_TEXT = /^[-~0-4|\s]+$/;
const SEPARATORS = /[\s|]+/g;

function splitHeader(text: string, type: string, warnings: string[]): { header: PlaHeader; body: Line[] } {
  const header: PlaHeader = { type };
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
  if (!CUBE_TEXT.test(first.text) || outputs < 1 || outputs >= width)
    throw parseError(
      first.number,
      `without .i and .o, a cube must look like "-1-0 1", not ${quoted(first.text)}.`,
    );
  checkLimit(width - outputs, READ_LIMITS.declaredInputs, 'inputs');
  checkLimit(outputs, READ_LIMITS.outputs, 'outputs');
  return [width - outputs, outputs];
}

function readRows(
  body: readonly Line[],
  inputs: number,
  outputs: number,
  mayWrap: boolean,
  warnings: string[],
): CoverRow[] {
  const width = inputs + outputs;
  const expected = `a cube has ${counted(inputs, 'input')} and ${counted(outputs, 'output')}`;
  const rows: CoverRow[] = [];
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

export function parsePla(text: string, fileName: string = ''): ParsedFile {
  const warnings: string[] = [];
  const { header, body } = splitHeader(text, /\.esop$/i.test(fileName) ? 'esop' : 'fd', warnings);
  const [inputCount, outputCount] = planeWidths(header, body[0]);
  const mayWrap = header.inputCount !== undefined && header.outputCount !== undefined;
  const rows = readRows(body, inputCount, outputCount, mayWrap, warnings);
  const free = header.type === 'esop' && rows.find((row) => /[-2]/.test(row.marks));
  if (free) throw parseError(free.line, "an ESOP has no don't-cares, so an output must be 0 or 1.");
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
    description: header.type === 'esop' ? 'an ESOP PLA' : 'a PLA',
    inputs: namesOf(header.inputNames, inputCount, 'input', warnings).map(
      (name, column) => name ?? `x${column}`,
    ),
    outputs: namesOf(header.outputNames, outputCount, 'output', warnings).map((name, index) =>
      coverOutput({ inputCount, rows, type: header.type }, index, name ?? null),
    ),
    warnings,
  };
}
