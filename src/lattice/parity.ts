// Altun and Riedel (2012), section 4: the parity of k inputs in k×2^(k−1), a column per product.
// The columns count in binary, so wherever two neighbours stop agreeing their literals are opposite,
// and no path can cross from one to the other.
import { type BooleanFunction, shrinkToSupport, supportOf } from '../logic/boolean-function.js';
import { popCount, wordMask } from '../logic/truth-table.js';
import { literalCell } from './cell.js';
import { buildLattice, checkCellLimit, type Lattice } from './lattice.js';

const ODD_MINTERMS: number = 0x96696996;

function isParity({ inputs, on, care }: BooleanFunction, odd: boolean): boolean {
  const expected = (word: number): number =>
    popCount(word) % 2 === Number(odd) ? ~ODD_MINTERMS : ODD_MINTERMS;
  return on.every((bits, word) => ((bits ^ expected(word)) & care[word] & wordMask(inputs.length)) === 0);
}

/** Null unless the function is the XOR of its support, or the complement of that. */
export function parityLattice(fn: BooleanFunction): Lattice | null {
  const support = supportOf(fn);
  const shrunk = shrinkToSupport(fn);
  const odd = [true, false].find((each) => isParity(shrunk, each));
  if (odd === undefined || support.length === 0) return null;
  const [rows, cols] = [support.length, 2 ** (support.length - 1)];
  checkCellLimit({ rows, cols }, 'parity');
  return buildLattice(rows, cols, (row, col) => {
    const negated =
      row < rows - 1 ? (col >>> (rows - 2 - row)) & 1 : (rows - popCount(col) + Number(odd)) & 1;
    return literalCell(support[row], negated === 1);
  });
}
