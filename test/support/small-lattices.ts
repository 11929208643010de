// The reference for bounds and proofs: what every lattice of a small shape computes, over four inputs.
import { irredundantPaths } from '../../src/lattice/irredundant-paths.js';
import { createFunction, defaultInputNames } from '../../src/logic/boolean-function.js';
import { flipInput, swapInputs } from '../../src/logic/truth-table.js';

const CELL_TABLES = [0, 0xaaaa, 0xcccc, 0xf0f0, 0xff00].flatMap((table) => [table, table ^ 0xffff]);
const NEVER = 255;

export const fourInputFunction = (on, care = 0xffff) =>
  createFunction(defaultInputNames(4), Uint32Array.of(on), Uint32Array.of(care));

/** The tables of four inputs, grouped by permuting and negating inputs. */
export const fourInputClasses = (() => {
  const seen = new Set();
  const classes = [];
  for (let first = 0; first <= 0xffff; first++) {
    if (seen.has(first)) continue;
    const members = new Set([first]);
    for (const member of members) {
      const table = Uint32Array.of(member);
      for (const input of [1, 2, 3]) members.add(swapInputs(table, 0, input)[0]);
      members.add(flipInput(table, 0)[0]);
      seen.add(member);
    }
    classes.push([...members]);
  }
  return classes;
})();

/** By truth table, the shortest critical path of any lattice of the shape that computes it. */
function leastDelays(shape) {
  const paths = irredundantPaths(shape, 'conducting');
  const delays = new Uint8Array(0x10000).fill(NEVER);
  const cells = new Int32Array(shape.rows * shape.cols);
  // Inputs first appear in order and positive. The other lattices give other members of the same classes.
  const fill = (site, inputsUsed) => {
    if (site < cells.length) {
      for (let cell = 0; cell <= Math.min(9, 2 + 2 * inputsUsed); cell++) {
        cells[site] = CELL_TABLES[cell];
        fill(site + 1, Math.max(inputsUsed, cell >> 1));
      }
      return;
    }
    let table = 0;
    let delay = 0;
    for (const path of paths) {
      let product = 0xffff;
      for (let at = 0; at < path.length; at++) product &= cells[path[at]];
      table |= product;
      if (product !== 0 && path.length > delay) delay = path.length;
    }
    if (delay < delays[table]) delays[table] = delay;
  };
  fill(0, 0);
  const computed = [];
  for (const members of fourInputClasses) {
    const delay = Math.min(...members.map((member) => delays[member]));
    if (delay !== NEVER) computed.push(...members.map((table) => ({ table, delay })));
  }
  return computed;
}

export const smallShapes = [...Array(81).keys()]
  .map((at) => ({ rows: 1 + Math.floor(at / 9), cols: 1 + (at % 9) }))
  .filter(({ rows, cols }) => rows * cols <= 9 && (Math.min(rows, cols) > 1 || rows * cols <= 5));

const known = new Map();

/** For a function of four inputs and one of `smallShapes`. */
export function someLatticeFits(fn, shape, maxDelay = NEVER) {
  if (!known.has(shape)) known.set(shape, leastDelays(shape));
  return known.get(shape).some(({ table, delay }) => (table & fn.care[0]) === fn.on[0] && delay <= maxDelay);
}
