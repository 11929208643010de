import { ZERO } from '../lattice/cell.js';
import { buildLattice, type Lattice, substituteInputs } from '../lattice/lattice.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { canonicalForm } from '../logic/canonical-form.js';
import { badInput } from '../support/atlas-error.js';
import type { DecompositionNode, Placement } from '../synthesis/decomposition/decomposition-node.js';
import { admitLattice, type VerifiedLattice } from './solutions.js';
import { type Verified, verified } from './verified.js';

/** A node of the tree, with its function in the form that suits where it is. */
export interface PlacedPart<Fn> {
  readonly fn: Fn;
  readonly depth: number;
  readonly role: string;
  readonly technique: DecompositionNode['technique'];
  readonly variable: string | null;
  readonly placement: Placement;
}

/** Each part comes before its own, so the root is first. */
export type VerifiedParts = Verified<{
  readonly parts: PlacedPart<null>[];
  /** Each part's rectangle, as a lattice of that part's function. The root's is the whole. */
  readonly cutOuts: VerifiedLattice[];
}>;

function cutOut(
  { rows, cols, cells }: Lattice,
  inputs: readonly string[],
  { fn, placement }: PlacedPart<BooleanFunction>,
): VerifiedLattice {
  if (placement.row + placement.rows > rows || placement.col + placement.cols > cols)
    throw badInput('A part lies outside its lattice.');
  const rectangle = buildLattice(
    placement.rows,
    placement.cols,
    (row, col) => cells[(placement.row + row) * cols + placement.col + col],
  );
  const canonical = canonicalForm(fn);
  // An input that the part does not depend on may take any value.
  const replacements = inputs.map((name) => canonical.toCanonical[fn.inputs.indexOf(name)] ?? ZERO);
  return admitLattice({ fn: canonical.fn }, substituteInputs(rectangle, replacements));
}

/** The lattice is in the inputs of the root's function. */
export function admitParts(lattice: Lattice, parts: readonly PlacedPart<BooleanFunction>[]): VerifiedParts {
  const follows = ({ depth }: PlacedPart<unknown>, at: number): boolean =>
    at === 0 ? depth === 0 : depth > 0 && depth <= parts[at - 1].depth + 1;
  if (!parts.every(follows)) throw badInput('The parts do not form a tree.');
  return verified({
    parts: parts.map((part) => ({ ...part, fn: null })),
    cutOuts: parts.map((part) => cutOut(lattice, parts[0].fn.inputs, part)),
  });
}
