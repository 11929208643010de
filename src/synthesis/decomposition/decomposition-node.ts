import type { Shape } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { STRUCTURE_TECHNIQUES } from '../structure/piece.js';
import { SPLIT_TECHNIQUES } from './techniques.js';

export const DECOMPOSITION_TECHNIQUES = [...SPLIT_TECHNIQUES, ...STRUCTURE_TECHNIQUES] as const;

export type DecompositionTechnique = (typeof DECOMPOSITION_TECHNIQUES)[number];

/** A rectangle of the merged lattice, with its top left corner counted from 0. */
export interface Placement extends Shape {
  readonly row: number;
  readonly col: number;
}

export interface DecompositionNode {
  /** Over the root's inputs. */
  readonly fn: BooleanFunction;
  /** How this node is split, or else laid out. Null at a leaf that was searched. */
  readonly technique: DecompositionTechnique | null;
  /** The index of the input that it is split on, if it is split on one. */
  readonly variable: number | null;
  /** What it is to its parent, such as "cofactor at x3 = 1". */
  readonly role: string;
  /** Cut out, this rectangle is a lattice for `fn`. The literals that it is ANDed with lie above it. */
  readonly placement: Placement;
  /** From left to right, or from the top down. Parts that are constant 0 are left out. */
  readonly parts: readonly DecompositionNode[];
}
