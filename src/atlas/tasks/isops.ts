// For the covers that are too long to store.

import { type PackedCover, packCover, unpackCover } from '../../admission/isops.js';
import { renameCube } from '../../admission/renaming.js';
import { writeCover } from '../../formats/function/write-cover.js';
import { type IsopPair, isopPair } from '../../logic/isop.js';
import { type AnyFunction, tabulated } from '../../logic/wide-function.js';
import type { FunctionRow } from '../../store/functions.js';

export function isopCubes(representative: AnyFunction, side: keyof IsopPair): PackedCover {
  return packCover(isopPair(tabulated(representative, 'So long a cover'))[side]);
}

export function coverText(
  cubes: PackedCover,
  { inputs, fromCanonical }: Pick<FunctionRow, 'inputs' | 'fromCanonical'>,
): string {
  return writeCover(
    Array.from(unpackCover(cubes, inputs.length), (cube) => renameCube(cube, fromCanonical)),
    inputs,
  );
}
