import { checkLimit, READ_LIMITS } from '../limits.js';
import { type Line, parseError, quoted, wordsOf } from '../text.js';

export interface PlaHeader {
  inputCount?: number;
  outputCount?: number;
  inputNames?: { line: number; names: string[] };
  outputNames?: { line: number; names: string[] };
  type: string;
}

const TYPES: readonly string[] = ['f', 'fd', 'fr', 'fdr', 'r', 'dr', 'esop'];
const MULTI_VALUED: readonly string[] = ['.mv', '.symbolic', '.symbolic-output', '.kiss', '.label'];
/** Hints to a minimiser, and a model's name. None changes the function. */
const HINTS: readonly string[] = ['.p', '.phase', '.pair', '.model'];

function readCount(line: Line, earlier: number | undefined, limit: number, what: string): number {
  const [keyword, ...values] = wordsOf(line.text);
  if (!/^\d+$/.test(values.join(' ')))
    throw parseError(line.number, `${keyword} needs one number, the count of ${what}.`);
  const count = Number(values[0]);
  checkLimit(count, limit, what);
  if (earlier !== undefined && earlier !== count)
    throw parseError(line.number, `${keyword} was ${earlier} earlier.`);
  return count;
}

/** Takes one line that starts with a dot into the header. */
export function readPlaKeyword(line: Line, header: PlaHeader): void {
  const [word, ...values] = wordsOf(line.text);
  const keyword = word.toLowerCase();
  if (keyword === '.i') {
    header.inputCount = readCount(line, header.inputCount, READ_LIMITS.declaredInputs, 'inputs');
  } else if (keyword === '.o') {
    header.outputCount = readCount(line, header.outputCount, READ_LIMITS.outputs, 'outputs');
    if (header.outputCount === 0) throw parseError(line.number, 'a PLA needs at least one output.');
  } else if (keyword === '.ilb' || keyword === '.ob') {
    const key = keyword === '.ilb' ? 'inputNames' : 'outputNames';
    if (header[key])
      throw parseError(line.number, `${keyword} was already given on line ${header[key].line}.`);
    header[key] = { line: line.number, names: values };
  } else if (keyword === '.type') {
    header.type = values.join(' ').toLowerCase();
    if (!TYPES.includes(header.type))
      throw parseError(line.number, `the type ${quoted(header.type)} is not one of ${TYPES.join(', ')}.`);
  } else if (MULTI_VALUED.includes(keyword)) {
    throw parseError(
      line.number,
      `${keyword} is for multi-valued functions, and only Boolean ones can be read.`,
    );
  } else if (!HINTS.includes(keyword)) {
    throw parseError(line.number, `${quoted(word)} is not a PLA keyword.`);
  }
}
