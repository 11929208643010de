// A function as a graph of parts, each with the ways that are known to build it.

import type { Cell } from '../../lattice/cell.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import type { EngineOptions } from '../options.js';
import { type Gate, type JoinTechnique, joinPieces, type Piece, usefulPieces } from './piece.js';

/** A part with these literals of its parent in place of its inputs. */
export interface Use {
  readonly part: Part;
  readonly literals: readonly Cell[];
}

export interface Split {
  readonly technique: JoinTechnique;
  /** The part is the OR of the ANDs of `terms.or`, and the AND of the ORs of `terms.and`. */
  readonly terms: Readonly<Record<Gate, readonly (readonly Use[])[]>>;
}

export interface Part {
  /** Fully specified, and dependent on every input. */
  readonly fn: AnyFunction;
  readonly split: Split | null;
  /** It is only composed, and never searched. */
  readonly isSettled?: boolean;
  /** The smallest comes first. */
  pieces: readonly Piece[];
}

export interface Structure {
  /** Those below the root, each after its own. */
  readonly parts: readonly Part[];
  /** Some part has no structure, and is split into groups of its products. */
  readonly isGrouped: boolean;
  readonly options: EngineOptions;
  /** The smallest way to build the function from the pieces that its parts now have. */
  compose(): Piece;
}

export function piecesOfUse({ part, literals }: Use): Piece[] {
  return part.pieces.map((piece) => ({ kind: 'use', rows: piece.rows, cols: piece.cols, piece, literals }));
}

/** Adds the pieces that can be joined from those of its parts. */
export function recompose(part: Part): void {
  if (!part.split) return;
  const { technique, terms } = part.split;
  const joined = (outer: Gate, inner: Gate): readonly Piece[] =>
    joinPieces(
      outer,
      terms[outer].map((uses) => joinPieces(inner, uses.map(piecesOfUse), technique)),
      technique,
    );
  part.pieces = usefulPieces([...part.pieces, ...joined('or', 'and'), ...joined('and', 'or')]);
}
