// Rows of an input cube and a mark for each output, as in a PLA or a truth table by rows.

import type { Algebra } from '../../logic/algebra.js';
import { type Cone, type Gate, inverted, type Product } from '../../logic/gate-graph.js';
import type { Spend } from '../limits.js';
import { parseError, quoted } from '../text.js';
import type { ConeOutput } from './parsed-file.js';

export interface CoverRow {
  readonly line: number;
  readonly product: Product;
  readonly marks: string;
}

export interface WrittenCover {
  readonly inputCount: number;
  readonly rows: readonly CoverRow[];
  /** A PLA's `.type`, which says what the marks mean. */
  readonly type: string;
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

function rowsMarked(rows: readonly CoverRow[], output: number, marks: string): CoverRow[] {
  return rows.filter((row) => marks.includes(row.marks[output]));
}

/** A row that turns an output on and one that turns it off at the same input, if there are any. */
export function clashingRows<Value>(
  rows: readonly CoverRow[],
  output: number,
  algebra: Algebra<Value>,
): { on: CoverRow; off: CoverRow } | null {
  const sumOf = (set: readonly CoverRow[]): Value => algebra.sum(set.map((row) => row.product));
  const firstMeeting = (set: readonly CoverRow[], value: Value): CoverRow | null => {
    if (algebra.isZero(algebra.and(sumOf(set), value))) return null;
    if (set.length === 1) return set[0];
    const half = set.length >> 1;
    return firstMeeting(set.slice(0, half), value) ?? firstMeeting(set.slice(half), value);
  };
  const onRows = rowsMarked(rows, output, '14');
  const off = firstMeeting(rowsMarked(rows, output, '0'), sumOf(onRows));
  return off && { on: firstMeeting(onRows, sumOf([off])) as CoverRow, off };
}

function coverCone({ inputCount, rows, type }: WrittenCover, output: number): Cone {
  const gates: Gate[] = [];
  const add = (products: readonly Product[], kind: Gate['kind'] = 'or'): number =>
    2 * (inputCount + gates.push({ kind, products }) - 1);
  const marked = (marks: string): Product[] => rowsMarked(rows, output, marks).map((row) => row.product);
  const care = inverted(add(type.includes('d') ? marked('-2') : []));
  if (!type.includes('r'))
    return { inputCount, gates, on: add(marked('14'), type === 'esop' ? 'xor' : 'or'), care };
  const off = add(marked('0'));
  if (!type.includes('f')) return { inputCount, gates, on: inverted(off), care };
  const on = add(marked('14'));
  return { inputCount, gates, on, care: add([off, on].map((set) => [care, set])) };
}

export function coverOutput(cover: WrittenCover, output: number, name: string | null): ConeOutput {
  const circuit = (spend: Spend): Cone => {
    spend(10 * cover.rows.length);
    return coverCone(cover, output);
  };
  const checkConsistent = <Value>(algebra: Algebra<Value>): void => {
    const clash = clashingRows(cover.rows, output, algebra);
    if (clash)
      throw parseError(clash.off.line, `this cube turns output ${output} off where another turns it on.`);
  };
  return /f.?r/.test(cover.type) ? { name, circuit, checkConsistent } : { name, circuit };
}
