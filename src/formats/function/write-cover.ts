import { cellName, cellsOfCube } from '../../lattice/cell.js';
import type { Cover } from '../../logic/cube.js';

/** Such as `a b + !c`. */
export function writeCover(cover: Cover, inputs: readonly string[]): string {
  const products = cover.map(
    (cube) =>
      cellsOfCube(cube)
        .map((cell) => cellName(cell, inputs))
        .join(' ') || '1',
  );
  return products.join(' + ') || '0';
}
