// The decision diagram of a symmetric function is a grid: a step down counts a 1 and a step right counts a 0.
// With a 1 at each node and a 0 in each face it is a lattice. On any input each node has one live edge out
// and one in, so no path sneaks.
import { symmetricGroups } from '../logic/symmetric-groups.js';
import { getBit, type TruthTable } from '../logic/truth-table.js';
import { type Cell, literalCell, negateCell, ONE, ZERO } from './cell.js';
import { areaOf, buildLattice, type Lattice } from './lattice.js';

/** `values[k]` is the output when k of the literals are true. They are not all the same. */
function countingGrid(literals: readonly Cell[], values: readonly boolean[]): Lattice {
  const count = literals.length;
  const outcomes = (ones: number, zeros: number): readonly boolean[] =>
    values.slice(Math.min(ones, count - zeros), count - zeros + 1);
  const lastOnes = values.findLastIndex((value) => value !== values[count]);
  const lastZeros = count - values.indexOf(true);
  // Starting further right skips inputs as if they were 0, which a rising function forgives.
  const rises = lastOnes < values.indexOf(true);
  const above = rises ? -1 : 1;
  const rows = 2 * lastOnes + 2 + above;
  return buildLattice(rows, 2 * lastZeros + 1, (row, col) => {
    const line = row - above;
    if (line < 0) return col === 0 ? ONE : ZERO;
    const [ones, zeros, isDown, isRight] = [line >> 1, col >> 1, line % 2 === 1, col % 2 === 1];
    if (isDown && isRight) return ZERO;
    if (!isDown && !isRight) return ONE;
    if (!outcomes(ones, zeros).includes(false)) return isDown ? ONE : ZERO;
    if (ones + zeros >= count) return ZERO;
    if (isRight) return negateCell(literals[ones + zeros]);
    return outcomes(ones + 1, zeros).includes(true) ? literals[ones + zeros] : ZERO;
  });
}

/** Null unless the table is symmetric in all its inputs, some of them perhaps negated. It must not be constant. */
export function symmetricLattice(table: TruthTable, inputCount: number): Lattice | null {
  const [group] = symmetricGroups(table, inputCount);
  if (group.length < inputCount) return null;
  const literals = group.map(({ input, negated }) => literalCell(input, negated));
  const values = Array.from({ length: inputCount + 1 }, (_, ones) =>
    getBit(
      table,
      group.reduce(
        (minterm, { input, negated }, at) => minterm | (Number(at < ones !== negated) << input),
        0,
      ),
    ),
  );
  const grid = countingGrid(literals, values);
  const turned = countingGrid(literals.map(negateCell), values.toReversed());
  return areaOf(turned) < areaOf(grid) ? turned : grid;
}
