import fc from 'fast-check';
import { isOnAt } from '../../src/lattice/cell.js';
import { createFunction, defaultInputNames } from '../../src/logic/boolean-function.js';
import { tableOf } from '../../src/logic/truth-table.js';

fc.configureGlobal({ seed: 20120 });

const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });

export const anyFunction = (maxInputs, { dontCares = true, minInputs = 1 } = {}) =>
  fc.integer({ min: minInputs, max: maxInputs }).chain((n) =>
    exactly(fc.constantFrom(0, 1, 0, 1, ...(dontCares ? [null] : [])), 2 ** n).map((values) =>
      createFunction(
        defaultInputNames(n),
        tableOf(n, (m) => values[m] === 1),
        tableOf(n, (m) => values[m] !== null),
      ),
    ),
  );

export const anyLattice = (inputCount, maxRows, maxCols = maxRows) =>
  fc.tuple(fc.integer({ min: 1, max: maxRows }), fc.integer({ min: 1, max: maxCols })).chain(([rows, cols]) =>
    exactly(fc.noBias(fc.nat(2 * inputCount + 1)), rows * cols).map((cells) => ({
      rows,
      cols,
      cells: Uint8Array.from(cells),
    })),
  );

/** The plain reference: one input, one flood. */
export function conducts({ rows, cols, cells }, minterm) {
  const seen = new Set();
  const visit = (row, col) => {
    const site = row * cols + col;
    if (row < 0 || col < 0 || col >= cols || seen.has(site) || !isOnAt(cells[site], minterm)) return false;
    seen.add(site);
    return (
      row === rows - 1 ||
      visit(row + 1, col) ||
      visit(row, col - 1) ||
      visit(row, col + 1) ||
      visit(row - 1, col)
    );
  };
  return [...Array(cols).keys()].some((col) => visit(0, col));
}
