// A way to build a part, known by its shape before it is built. A parent may need its parts tall or flat,
// so a part keeps every piece that no other one fits inside.

import type { Cell } from '../../lattice/cell.js';
import { joinLattices } from '../../lattice/formula-lattice.js';
import { areaOf, type Lattice, type Shape, shapeFront, substituteInputs } from '../../lattice/lattice.js';

export const STRUCTURE_TECHNIQUES = ['disjoint-support', 'symmetric', 'decision-diagram'] as const;

export type StructureTechnique = (typeof STRUCTURE_TECHNIQUES)[number];

export function isStructureTechnique(name: string | undefined): name is StructureTechnique {
  return STRUCTURE_TECHNIQUES.some((technique) => technique === name);
}

/** Splitting a cover into groups finds no structure and serves only to give the search smaller parts. */
export type JoinTechnique = StructureTechnique | 'partition';

export type Gate = 'and' | 'or';

export type Piece = Shape &
  (
    | { readonly kind: 'whole'; readonly lattice: Lattice; readonly technique: StructureTechnique | null }
    | { readonly kind: Gate; readonly pieces: readonly Piece[]; readonly technique: JoinTechnique }
    /** A part's piece, with these literals of the parent in place of its inputs. */
    | { readonly kind: 'use'; readonly piece: Piece; readonly literals: readonly Cell[] }
  );

/** No parent gains from a piece that is this many times larger than the smallest. */
const MAX_WASTE: number = 2;

export function wholePiece(lattice: Lattice, technique: StructureTechnique | null = null): Piece {
  return { kind: 'whole', rows: lattice.rows, cols: lattice.cols, lattice, technique };
}

/** The smallest comes first. */
export function usefulPieces(pieces: readonly Piece[]): Piece[] {
  return shapeFront(pieces).filter((piece, _, [least]) => areaOf(piece) <= MAX_WASTE * areaOf(least));
}

/** The useful ways to join one piece from each list, as `joinLattices` does. */
export function joinPieces(
  gate: Gate,
  lists: readonly (readonly Piece[])[],
  technique: JoinTechnique,
): readonly Piece[] {
  if (lists.length === 1) return lists[0];
  const [shared, summed] = gate === 'or' ? (['rows', 'cols'] as const) : (['cols', 'rows'] as const);
  const joined = [...new Set(lists.flat().map((piece) => piece[shared]))].flatMap((limit): Piece[] => {
    const pieces = lists.flatMap((list) =>
      list
        .filter((piece) => piece[shared] <= limit)
        .sort((a, b) => a[summed] - b[summed])
        .slice(0, 1),
    );
    if (pieces.length < lists.length) return [];
    const blocks = pieces.filter((piece) => areaOf(piece) > 1);
    const lines = Math.max(pieces.length - blocks.length, blocks.length - 1);
    const length = blocks.reduce((sum, piece) => sum + piece[summed], lines);
    const depth = Math.max(...pieces.map((piece) => piece[shared]));
    const [rows, cols] = gate === 'or' ? [depth, length] : [length, depth];
    return [{ kind: gate, rows, cols, pieces, technique }];
  });
  return usefulPieces(joined);
}

export function latticeOfPiece(piece: Piece): Lattice {
  if (piece.kind === 'whole') return piece.lattice;
  if (piece.kind === 'use') return substituteInputs(latticeOfPiece(piece.piece), piece.literals);
  return joinLattices(piece.kind, piece.pieces.map(latticeOfPiece));
}
