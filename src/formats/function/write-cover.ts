import { cellName, cellsOfCube } from '../../lattice/cell.js';
import type { AnyCover } from '../../logic/cube.js';

/** Such as `a b + !c`. */
export function writeCover(cover: AnyCover, inputs: readonly string[]): string {
  const products = cover.map(
    (cube) =>
      cellsOfCube(cube)
        .map((cell) => cellName(cell, inputs))
        .join(' ') || '1',
  );
  return products.join(' + ') || '0';
}
