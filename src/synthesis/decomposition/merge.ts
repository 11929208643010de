// Aksoy and Altun (2020), Figure 4: the parts side by side with columns of 0 between them, each under a row
// for every literal that it is ANDed with.
import type { Cell } from '../../lattice/cell.js';
import { orLattices } from '../../lattice/compose.js';
import { buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';

export interface Guarded<Body> {
  readonly guards: readonly Cell[];
  readonly body: Body;
}

export function mergedShape(parts: readonly Guarded<Shape>[]): Shape {
  return {
    rows: parts.reduce((rows, { guards, body }) => Math.max(rows, guards.length + body.rows), 0),
    cols: parts.reduce((cols, { body }) => cols + body.cols + 1, -1),
  };
}

export function mergeParts(parts: readonly Guarded<Lattice>[]): Lattice {
  return orLattices(
    parts.map(({ guards, body }) =>
      buildLattice(guards.length + body.rows, body.cols, (row, col) =>
        row < guards.length ? guards[row] : body.cells[(row - guards.length) * body.cols + col],
      ),
    ),
  );
}
