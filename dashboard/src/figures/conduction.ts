// Toggling an input asks the server nothing: the page runs the library's own path search.
import { ONE, ZERO } from '../../../src/lattice/cell';
import { conductingPath } from '../../../src/lattice/conducting-path';
import { readLiteral } from './literal';

export type Cells = readonly (readonly string[])[];

export interface Conduction {
  /** For each switch, row by row, whether it is closed. */
  readonly closed: readonly boolean[];
  /** Indices into `closed`, from the top plate to the bottom one. */
  readonly path: readonly number[] | null;
}

function isClosed(literal: string, ones: ReadonlySet<string>): boolean {
  if (literal === '0' || literal === '1') return literal === '1';
  const { name, negated } = readLiteral(literal);
  return ones.has(name) !== negated;
}

/** `ones` are the inputs that are 1. */
export function conduction(cells: Cells, ones: ReadonlySet<string>): Conduction {
  const closed = cells.flat().map((literal) => isClosed(literal, ones));
  const constants = Uint8Array.from(closed, (on) => (on ? ONE : ZERO));
  return { closed, path: conductingPath({ rows: cells.length, cols: cells[0].length, cells: constants }, 0) };
}

/** An input that closes these switches, with every input that they leave free at 0. */
export function onesClosing(literals: readonly string[]): Set<string> {
  return new Set(literals.filter((literal) => literal !== '1' && !readLiteral(literal).negated));
}
