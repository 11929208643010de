// Results are stored in the inputs of a class's representative, and shown in each member's own.
// `replacements` is a function's `toCanonical` or `fromCanonical`.

import { cellsOfCube, inputOf, isNegated } from '../lattice/cell.js';
import { type Lattice, substituteInputs } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import type { AnyCube } from '../logic/cube.js';

export function renameLayout({ lattice, layers }: Layout, replacements: readonly number[]): Layout {
  const renamed = (cells: Uint8Array): Lattice => substituteInputs({ ...lattice, cells }, replacements);
  return { lattice: renamed(lattice.cells), layers: layers.map((sites) => renamed(sites).cells) };
}

export function renameCube(cube: AnyCube, replacements: readonly number[]): AnyCube {
  if (!('mask' in cube)) return cube.map((signal) => (replacements[signal >> 1] - 2) ^ (signal & 1));
  let [mask, bits] = [0, 0];
  for (const literal of cellsOfCube(cube)) {
    const replacement = replacements[inputOf(literal)];
    mask |= 1 << inputOf(replacement);
    if (isNegated(literal) === isNegated(replacement)) bits |= 1 << inputOf(replacement);
  }
  return { mask, bits };
}
