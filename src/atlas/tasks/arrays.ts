import type { VerifiedLattice } from '../../admission/solutions.js';
import { admitLattice } from '../../admission/solutions.js';
import type { ArrayOutput, LatticeArray } from '../../circuit/array.js';
import { findArray } from '../../circuit/array.js';
import { narrowestWithin } from '../../circuit/narrow-lattice.js';
import type { Lattice } from '../../lattice/lattice.js';
import { deadlineIn } from '../../support/deadline.js';
// Each output is a class's representative, so that what is found can be stored.

/** Also gives each output's lattice in the array, if that is new. */
export async function searchArray(
  outputs: ArrayOutput[],
  seconds: number,
  seed: number,
): Promise<{ array: LatticeArray; found: (VerifiedLattice | null)[] }> {
  const stored = outputs.map(({ known }) => known.length);
  const array = await findArray(outputs, {
    seconds: seconds / outputs.length,
    deadline: deadlineIn(seconds),
    seed,
  });
  const found = outputs.map(({ fn, known }, at) => {
    const used = narrowestWithin(known, array.rows) as Lattice;
    return known.indexOf(used) < stored[at] ? null : admitLattice({ fn }, used);
  });
  return { array, found };
}
