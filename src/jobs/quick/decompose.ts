import { ZERO } from '../../lattice/cell.js';
import { buildLattice, type Lattice, substituteInputs } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { type CanonicalForm, canonicalForm } from '../../logic/canonical-form.js';
import { admitLattice, type VerifiedLattice } from '../../store/verified.js';
import {
  type DecomposeOptions,
  type DecompositionNode,
  decompose,
  type Placement,
} from '../../synthesis/decomposition/decompose.js';
import { type GivenFunction, givenFunction } from './read.js';

/** A node of the tree, with its function in the form that suits where it is. */
export interface Part<Fn> {
  readonly fn: Fn;
  readonly depth: number;
  readonly role: string;
  readonly technique: DecompositionNode['technique'];
  readonly variable: string | null;
  readonly placement: Placement;
}

export interface Decomposed {
  readonly verified: VerifiedLattice;
  readonly seconds: number;
  /** Each before its own parts. */
  readonly parts: Part<GivenFunction>[];
  /** The rectangle of each part but the root, as a lattice of its own. */
  readonly cutOuts: VerifiedLattice[];
}

function flatten(
  { fn, role, technique, variable, placement, parts }: DecompositionNode,
  depth: number,
): Part<GivenFunction>[] {
  const name = variable === null ? null : fn.inputs[variable];
  return [
    { fn: givenFunction(fn), depth, role, technique, variable: name, placement },
    ...parts.flatMap((part) => flatten(part, depth + 1)),
  ];
}

function cutOut(
  { cols, cells }: Lattice,
  { fn: { fn, declaredInputs }, placement }: Part<GivenFunction>,
): VerifiedLattice {
  const rectangle = buildLattice(
    placement.rows,
    placement.cols,
    (row, col) => cells[(placement.row + row) * cols + placement.col + col],
  );
  const canonical = canonicalForm(fn);
  // An input that the part does not depend on may take any value.
  const replacements = declaredInputs.map((name) => canonical.toCanonical[fn.inputs.indexOf(name)] ?? ZERO);
  return admitLattice(canonical.fn, substituteInputs(rectangle, replacements));
}

export async function decomposeFunction(
  fn: BooleanFunction,
  canonical: CanonicalForm,
  options: DecomposeOptions,
): Promise<Decomposed> {
  const startedAt = performance.now();
  const { lattice, root } = await decompose(fn, options);
  const seconds = (performance.now() - startedAt) / 1000;
  const parts = flatten(root, 0);
  const verified = admitLattice(canonical.fn, substituteInputs(lattice, canonical.toCanonical));
  return { verified, seconds, parts, cutOuts: parts.slice(1).map((part) => cutOut(lattice, part)) };
}
