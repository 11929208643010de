import type { AtlasError } from '../../../support/atlas-error.js';
import { counted, parseError } from '../../text.js';

const SPELLED_OUT_VALUES = 32;

/** The refusal of an output's values that come without their inputs. It writes out both orders. */
export function unorderedValues(line: number, marks: string): AtlasError {
  const inputCount = Math.log2(marks.length);
  if (!Number.isInteger(inputCount))
    return parseError(
      line,
      `these ${counted(marks.length, 'value')} have no columns of inputs, and are not a whole table, whose length is a power of two.`,
    );
  const isShort = marks.length <= SPELLED_OUT_VALUES;
  const places = (mark: string): string =>
    [...marks].flatMap((each, at) => (each === mark ? at : [])).join(', ');
  const names = [...'abcde'].slice(0, inputCount).join(', ');
  const minterms = isShort
    ? `f(${names}) = m(${places('1')})${marks.includes('-') ? ` + d(${places('-')})` : ''}`
    : 'f(a, b, …) = m(…) with the numbers of the rows that are 1';
  return parseError(
    line,
    `these ${marks.length} values have no columns of inputs, so their order is ambiguous. If the first is row 0 of a textbook's table, write ${minterms}, or add the columns. If the last is minterm 0, as in ABC, write 0b${isShort ? marks : '… with no spaces'}.`,
  );
}
