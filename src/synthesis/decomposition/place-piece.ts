// A composed piece as a tree of parts, each with its rectangle of the lattice.
import { type Cell, inputOf, literalCell } from '../../lattice/cell.js';
import { areaOf, substituteInputs } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { type BooleanFunction, supportOf } from '../../logic/boolean-function.js';
import { latticeOfPiece, type Piece } from '../structure/piece.js';
import type { DecompositionNode } from './decomposition-node.js';

const MAX_NAMED: number = 6;

/** Where `joinLattices` puts each: single switches part the blocks, and those left over come first. */
function offsetsOf(pieces: readonly Piece[], side: 'rows' | 'cols'): [Piece, number][] {
  const blocks = pieces.filter((piece) => areaOf(piece) > 1);
  const lines = pieces.filter((piece) => areaOf(piece) === 1);
  const placed = lines.slice(Math.max(0, blocks.length - 1)).map((line, at): [Piece, number] => [line, at]);
  let offset = placed.length;
  for (const [at, block] of blocks.entries()) {
    placed.push([block, offset]);
    offset += block[side] + 1;
    if (at < Math.min(lines.length, blocks.length - 1)) placed.push([lines[at], offset - 1]);
  }
  return placed;
}

export function placePiece(root: Piece, whole: BooleanFunction): DecompositionNode {
  const { inputs } = whole;
  const place = (
    piece: Piece,
    literals: readonly Cell[],
    row: number,
    col: number,
    role: string,
  ): DecompositionNode => {
    if (piece.kind === 'use') {
      const inner = piece.literals.map((cell) => literals[inputOf(cell)] ^ (cell & 1));
      return place(piece.piece, inner, row, col, role);
    }
    const fn = functionOfLattice(substituteInputs(latticeOfPiece(piece), literals), inputs);
    const support = supportOf(fn).map((input) => inputs[input]);
    const parts =
      piece.kind === 'whole'
        ? []
        : offsetsOf(piece.pieces, piece.kind === 'or' ? 'cols' : 'rows').map(([part, offset]) =>
            piece.kind === 'or'
              ? place(part, literals, row, col + offset, 'term of the OR')
              : place(part, literals, row + offset, col, 'factor of the AND'),
          );
    return {
      fn,
      technique: piece.technique,
      variable: null,
      role: `${role}, over ${support.length > MAX_NAMED ? `${support.length} inputs` : support.join(', ')}`,
      placement: { row, col, rows: piece.rows, cols: piece.cols },
      parts,
    };
  };
  const own = inputs.map((_, input) => literalCell(input));
  return { ...place(root, own, 0, 0, ''), fn: whole, role: 'the whole function' };
}
