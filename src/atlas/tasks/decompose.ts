import { admitParts, type PlacedPart, type VerifiedParts } from '../../admission/decompositions.js';
import { type AnyFunction, tabulated } from '../../logic/wide-function.js';
import { pluck } from '../../support/pluck.js';
import { type DecomposeOptions, decompose } from '../../synthesis/decomposition/decompose.js';
import type { DecompositionNode } from '../../synthesis/decomposition/decomposition-node.js';
import { type GivenFunction, givenFunction } from './read.js';

export interface Decomposed {
  readonly verified: VerifiedParts;
  /** Each part's. */
  readonly functions: GivenFunction[];
  readonly seconds: number;
}

function flatten(
  { fn, role, technique, variable, placement, parts }: DecompositionNode,
  depth: number,
): PlacedPart<GivenFunction>[] {
  const name = variable === null ? null : fn.inputs[variable];
  return [
    { fn: givenFunction(fn), depth, role, technique, variable: name, placement },
    ...parts.flatMap((part) => flatten(part, depth + 1)),
  ];
}

export async function decomposeFunction(fn: AnyFunction, options: DecomposeOptions): Promise<Decomposed> {
  const startedAt = performance.now();
  const { lattice, root } = await decompose(tabulated(fn, 'A decomposition'), options);
  const seconds = (performance.now() - startedAt) / 1000;
  const parts = flatten(root, 0);
  const verified = admitParts(
    lattice,
    parts.map((part) => ({ ...part, fn: tabulated(part.fn.fn, 'A part') })),
  );
  return { verified, functions: pluck(parts, 'fn'), seconds };
}
